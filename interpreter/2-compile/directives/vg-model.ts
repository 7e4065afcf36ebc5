import { runHandler } from '../../3-run/markup/handler.js'
import { fault } from '../../errors/vugu-error.js'
import { STANDARD_ELEMENTS } from '../../vdom/html-names.js'
import type { Model } from '../../vdom/shape.js'
import type { Directive } from './directive.js'

/** `vg-model="assignable"`. What each kind of control does with it is the renderer's business. */
export const vgModel: Directive = {
  modifiers: ['lazy', 'trim', 'number'],

  element({ written, modifiers, site }, element) {
    const { context, name } = element
    if (STANDARD_ELEMENTS.has(name) && !/^(input|textarea|select)$/.test(name)) {
      throw fault('misplaced-directive', site, 'vg-model', 'on an input, a textarea or a select')
    }
    const { read, assign } = context.program.target(context.code(written), context.variables)
    element.bind({ kind: 'model', name: '', site }, (scope): Model => ({
      value: read(scope),
      modifiers,
      assign: (next, event) => runHandler(assign, scope, next, event),
    }))
  },
}
