import { plainPanic } from './panics.js'
import type { GoFunction, Type } from './types.js'
import { zero } from './values.js'

/** A value of an interface type that is not nil. Neither it nor a struct in it is ever changed. */
export interface Interface {
  readonly type: Type
  readonly value: unknown
}

const missingSelector = (type: Type, { selectors }: Type): string | undefined =>
  selectors.find((selector) => type.methods[selector] === undefined)

const implementsInterface = (type: Type, wanted: Type): boolean =>
  missingSelector(type, wanted) === undefined

export function hasType(boxed: Interface | null, wanted: Type): boxed is Interface {
  if (boxed === null) return false
  return wanted.kind === 'interface'
    ? implementsInterface(boxed.type, wanted)
    : boxed.type === wanted
}

/** The value as one of the type `wanted`, which it is known to have. */
const unbox = (boxed: Interface, wanted: Type): unknown =>
  wanted.kind === 'interface' ? boxed : boxed.value

/** `value, ok := boxed.(wanted)` */
export const tryType = (boxed: Interface | null, wanted: Type): [unknown, boolean] =>
  hasType(boxed, wanted) ? [unbox(boxed, wanted), true] : [zero(wanted), false]

/** `boxed.(wanted)`, where the expression has the type `declared`. */
export function assertType(boxed: Interface | null, wanted: Type, declared: Type): unknown {
  if (hasType(boxed, wanted)) return unbox(boxed, wanted)
  plainPanic(`interface conversion: ${describeMismatch(boxed, wanted, declared)}`)
}

function describeMismatch(boxed: Interface | null, wanted: Type, declared: Type): string {
  if (wanted.kind === 'interface') {
    if (boxed === null) return `interface is nil, not ${wanted.text}`
    const name = missingSelector(boxed.type, wanted)!.split('(')[0].split('.').pop()
    return `${boxed.type.text} is not ${wanted.text}: missing method ${name}`
  }
  const mismatch = `${declared.text} is ${boxed?.type.text ?? 'nil'}, not ${wanted.text}`
  if (boxed?.type.text !== wanted.text) return mismatch
  const cause = boxed.type.packagePath === wanted.packagePath ? 'scopes' : 'packages'
  return `${mismatch} (types from different ${cause})`
}

/** A method value: the method with its receiver fixed. */
export function bind(
  method: GoFunction,
  receiver: unknown,
  copy?: (receiver: unknown) => unknown,
): GoFunction {
  const bound: GoFunction = (...values) => method(copy ? copy(receiver) : receiver, ...values)
  if (method.recovers) bound.recovers = true
  return bound
}
