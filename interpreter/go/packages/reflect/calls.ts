import { complete, type Coroutine } from '../../runtime/coroutines.js'
import { elementsOf, sliceOver, type Slice } from '../../runtime/slices.js'
import type { GoFunction, Type } from '../../runtime/types.js'

/** The `method` of calls.go. */
interface Method {
  readonly name: string
  readonly packagePath: string
  readonly signature: Type
  readonly function: Type
  readonly code: GoFunction | null
}

/** The selector of an unexported method starts with its package's path. */
const qualifiedName = (selector: string): string => selector.slice(0, selector.indexOf('('))

const visibleSelectors = ({ kind, selectors, methods }: Type): readonly string[] =>
  kind === 'interface'
    ? selectors
    : Object.keys(methods).filter((selector) => !qualifiedName(selector).includes('.'))

export const methodCount = (type: Type): number => visibleSelectors(type).length

/** The emitter describes methods only in a program that can reach this function. */
export function methodsOf(type: Type): Slice<Method[]> {
  const methods = visibleSelectors(type).map((selector) => {
    const [, packagePath = '', name] = /^(?:(.*)\.)?(.*)$/s.exec(qualifiedName(selector))!
    const [signature, withReceiver] = type.signatures![selector]
    const code = type.methods[selector] ?? null
    return { name, packagePath, signature, function: withReceiver, code }
  })
  const rank = ({ name, packagePath }: Method): string => `${packagePath ? 1 : 0}${name}`
  return sliceOver(methods.sort((left, right) => (rank(left) < rank(right) ? -1 : 1)))
}

/** Nothing tells which function this is, so it counts as one that blocks. */
export function* callFunction(
  { results }: Type,
  callee: GoFunction,
  values: Slice,
): Coroutine<Slice> {
  const outcome = yield* complete(callee(...elementsOf(values)))
  return sliceOver(results.length > 1 ? (outcome as unknown[]) : [outcome], results.length)
}
