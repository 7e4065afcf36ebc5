import type { EventRecord } from '../../components/4-run/event-record.js'
import type { Interface } from '../../runtime/interfaces.js'
import type { GoMap } from '../../runtime/maps.js'
import { dereference } from '../../runtime/pointers.js'
import { elementsOf, sliceOver, type Slice } from '../../runtime/slices.js'
import { toUnicode } from '../../runtime/strings.js'
import build from './build.go'
import events from './events.go'
import firstVersion from './first-version.go'
import hooks from './hooks.go'
import nodes from './nodes.go'
import renderer from './renderer.go'
import text from './text.go'
import tracking from './tracking.go'

export default [build, renderer, hooks, events, text, nodes, tracking, firstVersion]
export { hashOf } from './deep-text.js'
export { trackedParts } from './tracked-parts.js'

export const sortedKeys = (map: GoMap | null): Slice =>
  sliceOver(Array.from(map ?? [], ([key]) => key).sort())

export function target(boxed: Interface | null): [Interface | null, boolean, boolean] {
  if (boxed?.type.kind !== 'pointer') return [null, false, false]
  if (boxed.value === null) return [null, true, true]
  const type = boxed.type.element
  const value = dereference(type, boxed.value)
  return [type.kind === 'interface' ? (value as Interface | null) : { type, value }, true, false]
}

export function recordedProp(record: EventRecord, keys: Slice): [Interface | null, boolean] {
  const value = record.read(elementsOf<string>(keys).map(toUnicode))
  return [value ?? null, value !== undefined]
}

export const recordedSummary = (record: EventRecord): GoMap => record.summary
