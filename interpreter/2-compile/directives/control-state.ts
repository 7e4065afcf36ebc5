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
  const { context } = element
  const use = reflects ? 'attribute' : 'data'
  const read = context.value(value, use, (raw) => controlState(name, raw, reflects))
  const isLeftToUser = context.program.followsVugu && reflects
  // Vugu sets a property in every render. Here it takes a handler, so that no timer wipes out typing.
  const followsHandlers =
    context.program.followsVugu && !reflects && name !== 'open' && name !== 'muted'
  element.bind({ kind: 'control', name }, (scope, previous): ControlState => {
    const before = restatedRead(scope.c)
    const state = read(scope, undefined) as ControlState
    const restated =
      followsHandlers && !element.listensTo('change')
        ? scope.host.env.scheduler.handled
        : restatedRead(scope.c) - before
    const old = previous as ControlState | undefined
    const isSame = old && old.raw === state.raw && old.text === state.text
    if (isSame && old.restated === restated) return old
    return { ...state, restated, isLeftToUser, awaitsChange: element.listensTo('change') }
  })
}
