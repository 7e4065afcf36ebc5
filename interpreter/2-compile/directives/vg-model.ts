import { js } from '../../1-read/code.js'
import { parseFunction } from '../../javascript/2-translate/code-unit.js'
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
    const read = context.value(written)
    const code = context.code(written)
    const { body } = parseFunction(js`()=>(${code})`)
    // A loop variable is a copy, so assigning it would change nothing.
    const isScriptVariable = body.type === 'Identifier' && context.isScriptVariable(body.name)
    const isGlobal = body.type === 'Identifier' && read.open.globals.length > 0
    if (body.type !== 'MemberExpression' && !isScriptVariable && !isGlobal) {
      throw fault('not-assignable', code.site, 'vg-model')
    }
    const write = context.function(js`(vg$,vg$value)=>(${code})=vg$value`)

    element.bind({ kind: 'model', name: '', site }, (scope): Model => {
      return {
        value: read.evaluate(scope),
        modifiers,
        assign(next) {
          scope.owner.guard(
            () => void write.run(scope, next(read.run(scope))),
            (thrown) => write.explain(thrown, scope, 'handler-threw'),
            false,
          )
          scope.owner.invalidate()
        },
      }
    })
  },
}
