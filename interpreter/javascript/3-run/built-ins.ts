import { cached } from '../../vdom/cached.js'
import { isPlainObject } from '../../vdom/text.js'
import type { Method } from '../../vugu-spellings.js'

const boundMethods = new WeakMap<object, Map<Method, Method>>()

function isMethod(owner: object, name: string): boolean {
  let holder = owner
  while (!Object.hasOwn(holder, name)) holder = Object.getPrototypeOf(holder)
  const isValue = 'value' in Object.getOwnPropertyDescriptor(holder, name)!
  return holder !== owner && isValue && name !== 'constructor'
}

/** What generated code calls, as `vg$rt.…`. */
export const builtIns = {
  len(value: { length?: number; size?: number } | null | undefined): number {
    const count = value?.length ?? value?.size
    const isCount = typeof count === 'number' && !isPlainObject(value)
    return isCount ? count : Object.keys(value ?? {}).length
  },

  /** Keeps the `this` of a method that is passed on. The result is the same function each time. */
  bound(value: unknown, owner: object, name: string): unknown {
    if (typeof value !== 'function' || !isMethod(owner, name)) return value
    const method = value as Method
    const methods = cached(boundMethods, owner, () => new Map())
    return cached(methods, method, () => method.bind(owner))
  },
}
