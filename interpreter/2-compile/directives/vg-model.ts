import type { Hole } from '../../3-run/markup/fragment.js'
import { runHandler } from '../../3-run/markup/handler.js'
import { fault } from '../../errors/vugu-error.js'
import { choicesIn } from '../../vdom/form-values.js'
import { STANDARD_ELEMENTS } from '../../vdom/html-names.js'
import type { Model } from '../../vdom/shape.js'
import type { Context } from '../context.js'
import type { Attribute } from '../tag.js'
import type { Directive } from './directive.js'
import { paceOf, PACES } from './pace.js'

function modelHole(attribute: Attribute, context: Context): Hole {
  const { modifiers } = attribute
  const { read, assign } = context.target(attribute)
  const pace = paceOf(attribute)
  return (scope): Model => ({
    value: read(scope),
    modifiers,
    pace,
    assign: (next, event) => runHandler(assign, scope, next, event),
  })
}

/**
 * `vg-model="assignable"`, and `vg-model:field` on a component. What each kind of control does with
 * it is the renderer's business.
 */
export const vgModel: Directive = {
  modifiers: ['lazy', 'trim', 'number', ...PACES],
  takesName: true,

  only({ name, modifiers }) {
    if (name) return 'component'
    if (modifiers.includes('lazy')) return 'element'
  },

  element(attribute, element) {
    const { site } = attribute
    if (STANDARD_ELEMENTS.has(element.name) && !/^(input|textarea|select)$/.test(element.name)) {
      const places = 'on an input, a textarea or a select, or on a component'
      throw fault('misplaced-directive', site, 'vg-model', places)
    }
    const hole = modelHole(attribute, element.context)
    element.bind({ kind: 'model', name: '', site }, (scope) => {
      const model = hole(scope, undefined) as Model
      // The renderer looks at these, but a store counts only what a build reads.
      choicesIn(model.value)
      return model
    })
  },

  component(attribute, component) {
    const { name, site, modifiers } = attribute
    if (modifiers.includes('lazy'))
      throw fault('misplaced-directive', site, '.lazy', 'on an element')
    component.pass(
      'model',
      { name: name || 'value', site },
      modelHole(attribute, component.context),
    )
  },
}
