// A pointer to a struct or an array is that object. Any other has the property `value`.
import { isAggregate, type Struct, type Type } from './types.js'

export interface Pointer {
  value: unknown
}

/** Points at a field of a struct, or at an element of an array. */
class InnerPointer implements Pointer {
  constructor(
    readonly container: Struct,
    readonly key: string | number,
  ) {}

  get value(): unknown {
    return this.container[this.key]
  }

  set value(value: unknown) {
    this.container[this.key] = value
  }
}

export const pointerInto = (container: object, key: string | number): Pointer =>
  new InnerPointer(container as Struct, key)

/** The address of a field or an element of any type. */
export const addressOf = (type: Type, container: object, key: string | number): unknown =>
  isAggregate(type) ? (container as Struct)[key] : pointerInto(container, key)

export const dereference = (type: Type, pointer: unknown): unknown =>
  isAggregate(type) ? pointer : (pointer as Pointer).value

/** Points at a variable of a package, which only closures can reach. */
export const pointerThrough = (get: () => unknown, set: (value: unknown) => void): Pointer =>
  Object.defineProperty({} as Pointer, 'value', { get, set })

export const samePointer = (left: unknown, right: unknown): boolean =>
  left === right ||
  (left instanceof InnerPointer &&
    right instanceof InnerPointer &&
    left.container === right.container &&
    left.key === right.key)

const identities = new WeakMap<object, number>()
let identityCount = 0

/** A number that stands for an object, for as long as it lives. */
export function identityOf(object: object | null): number {
  if (object === null) return 0
  let identity = identities.get(object)
  if (!identity) identities.set(object, (identity = ++identityCount))
  return identity
}

const innerPointers = new WeakMap<object, Map<string | number, InnerPointer>>()

/** One object for all pointers that are equal. */
export function canonicalPointer(pointer: unknown): object | null {
  if (!(pointer instanceof InnerPointer)) return pointer as object | null
  let known = innerPointers.get(pointer.container)
  if (!known) innerPointers.set(pointer.container, (known = new Map()))
  if (!known.has(pointer.key)) known.set(pointer.key, pointer)
  return known.get(pointer.key)!
}

/** What `%p` prints: there is no memory to point into, so it only looks like an address. */
export const addressNumber = (pointer: unknown): number =>
  pointer === null ? 0 : 0xc000000000 + 16 * identityOf(canonicalPointer(pointer))
