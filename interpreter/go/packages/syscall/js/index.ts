// A `ref` is the JavaScript value itself, but for two: Go's nil, which is `null`, has to stand for
// `undefined`, so that the zero Value is that. JavaScript's `null` then needs a stand-in.
import { currentScheduler } from '../../../runtime/goroutines.js'
import type { Interface } from '../../../runtime/interfaces.js'
import { elementsOf, sliceOver, type Slice } from '../../../runtime/slices.js'
import { fromUnicode, toUnicode, viewOf } from '../../../runtime/strings.js'

export { default } from './js.go'

type Ref = unknown
type Target = Record<string | number, unknown>
type Callable = (...values: unknown[]) => unknown

const NULL = Symbol('null')

export const toRef = (value: unknown): Ref => (value === null ? NULL : (value ?? null))
export const fromRef = (ref: Ref): unknown => (ref === NULL ? null : (ref ?? undefined))
const fromRefs = (refs: Slice): unknown[] => elementsOf(refs).map(fromRef)

export const globalRef = (): Ref => globalThis
export const nullRef = (): Ref => NULL
export const newObject = (): Ref => ({})
export const newArray = (items: Slice): Ref => fromRefs(items)
export const boolRef = (value: boolean): Ref => value
export const numberRef = ({ value }: Interface): Ref => Number(value)
export const stringRef = (value: string): Ref => toUnicode(value)

export const typeName = (ref: Ref): string => (ref === NULL ? 'null' : typeof fromRef(ref))
export const isTruthy = (ref: Ref): boolean => Boolean(fromRef(ref))
export const numberOf = (ref: Ref): number => Number(ref)
export const textOf = (ref: Ref): string => fromUnicode(String(fromRef(ref)))

/** What JavaScript throws comes back as a result, to become a `js.Error`. */
function attempt(action: () => unknown): [result: Ref, threw: boolean] {
  try {
    return [toRef(action()), false]
  } catch (thrown) {
    return [toRef(thrown), true]
  }
}

export const get = (target: Target, key: string | number): [Ref, boolean] =>
  attempt(() => target[key])

export const set = (target: Target, key: string | number, value: Ref): [Ref, boolean] =>
  attempt(() => Reflect.set(target, key, fromRef(value)))

export const remove = (target: Target, key: string): [Ref, boolean] =>
  attempt(() => Reflect.deleteProperty(target, key))

export const apply = (callee: Callable, receiver: Ref, values: Slice): [Ref, boolean] =>
  attempt(() => Reflect.apply(callee, fromRef(receiver), fromRefs(values)))

export const construct = (callee: Callable, values: Slice): [Ref, boolean] =>
  attempt(() => Reflect.construct(callee, fromRefs(values)))

export const isInstance = (value: Ref, constructor: Ref): [Ref, boolean] =>
  attempt(() => fromRef(value) instanceof (fromRef(constructor) as Callable))

const releases = new WeakMap<Callable, () => void>()

/** While JavaScript can call it, the program is not deadlocked. */
export function makeFunction(callee: (receiver: Ref, values: Slice) => unknown): Callable {
  const scheduler = currentScheduler()
  function exposed(this: unknown, ...values: unknown[]): unknown {
    if (!releases.has(exposed)) return console.error('call to released function')
    const result = scheduler.call(() => callee(toRef(this), sliceOver(values.map(toRef))))
    return fromRef((result as { ref: Ref } | undefined)?.ref)
  }
  releases.set(exposed, scheduler.expectEvent())
  return exposed
}

export function releaseFunction(exposed: Callable): void {
  releases.get(exposed)?.()
  releases.delete(exposed)
}

/** Gives -1 if the array is not one of bytes. */
export function copyBytes(bytes: Slice, array: Ref, isToGo: boolean): number {
  if (!(array instanceof Uint8Array || array instanceof Uint8ClampedArray)) return -1
  const [target, source] = isToGo ? [viewOf(bytes), array] : [array, viewOf(bytes)]
  target.set(source.subarray(0, target.length))
  return Math.min(target.length, source.length)
}
