import { cached } from '../../../interpreter/vdom/cached.js'
import { native, windowOf } from './native.js'

/** For each name that is not defined yet, what to do once it is. An element takes its entry along. */
const waiting = new WeakMap<CustomElementRegistry, Map<string, Set<() => void>>>()

/**
 * If an element's class is not defined yet, calls back when it has been upgraded, and returns a
 * function that cancels the wait.
 */
export function whenUpgraded(element: Element, callback: () => void): (() => void) | undefined {
  const name = native(element).getAttribute('is') ?? native(element).localName
  const { customElements } = windowOf(element)
  if (!name.includes('-') || customElements.get(name)) return undefined

  const byName = cached(waiting, customElements, () => new Map())
  const calls = cached(byName, name, () => callsFor(customElements, name))
  const call = (): void => {
    customElements.upgrade(element)
    callback()
  }
  calls.add(call)
  return () => void calls.delete(call)
}

/** A set of calls to make when a name is defined. It is apart, so that its promise holds no element. */
function callsFor(registry: CustomElementRegistry, name: string): Set<() => void> {
  const calls = new Set<() => void>()
  const callAll = (): void => {
    for (const call of calls) call()
    calls.clear()
  }
  // It rejects for a name that no class can have, such as font-face.
  registry.whenDefined(name).then(callAll, () => {})
  return calls
}

/** A value that was assigned before the upgrade would stand in front of the class's setter for good. */
export function dropEarlyValue(element: Element, name: string): void {
  if (Object.getOwnPropertyDescriptor(element, name)?.writable)
    Reflect.deleteProperty(element, name)
}
