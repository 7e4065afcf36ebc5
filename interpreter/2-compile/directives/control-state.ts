import type { ParsedAttribute } from '../../1-read/nodes.js'
import { restatedRead } from '../../3-run/components/watch-fields.js'
import { controlState } from '../../vdom/properties.js'
import type { ControlState } from '../../vdom/shape.js'
import type { ElementDraft } from './directive.js'

/**
 * `:value`, `.checked` and the like. A handler's `c.text = ''` must clear what was typed even if
 * `c.text` was empty all along, so such an assignment counts as a change.
 */
export function bindControlState(
  element: ElementDraft,
  name: string,
  value: ParsedAttribute,
  reflects: boolean,
): void {
  const read = element.context.value(value, (raw) => controlState(name, raw, reflects))
  element.bind({ kind: 'control', name }, (scope, previous): ControlState => {
    const before = restatedRead(scope.c)
    const state = read(scope, undefined) as ControlState
    const restated = restatedRead(scope.c) - before
    const old = previous as ControlState | undefined
    const isSame = old && old.raw === state.raw && old.text === state.text
    if (isSame && old.restated === restated) return old
    return { ...state, restated, awaitsChange: element.listensTo('change') }
  })
}
