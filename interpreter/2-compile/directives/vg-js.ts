import { runInRender } from '../../3-run/markup/handler.js'
import type { ElementCallback } from '../../vdom/shape.js'
import type { Directive } from './directive.js'

/** `vg-js-create="statements"`. The renderer calls each new value that an element is given. */
export const vgJsCreate: Directive = {
  element({ written }, element) {
    const statements = element.context.statements(written, 'value')
    element.addsChildrenLater = true
    element.bind(
      { kind: 'create', name: '' },
      (scope, previous) =>
        (!statements.repeats && previous) ||
        (((node, retry) => runInRender(statements, scope, node, retry)) satisfies ElementCallback),
    )
  },
}

/** `vg-js-populate="statements"`. The value is new in every build, so the renderer sees each one. */
export const vgJsPopulate: Directive = {
  element({ written }, element) {
    const statements = element.context.statements(written, 'value')
    element.bind(
      { kind: 'populate', name: '' },
      (scope): ElementCallback =>
        (node) =>
          scope.owner.isDestroyed || runInRender(statements, scope, node),
    )
  },
}
