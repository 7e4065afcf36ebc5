import { NOTHING } from '../vdom/content.js'
import type { Instance } from './instance.js'

/** One object can be shown in several places at once, or in none. It is live while it has one. */
const places = new WeakMap<object, Instance[]>()

export function placesOf(component: object): readonly Instance[] {
  return places.get(component) ?? NOTHING
}

/**
 * Turns each public field into an accessor that tells of a new value, and returns the list of places
 * to tell. The value is never wrapped. Accessors are the dearest part of creating a component, so
 * this comes before inputs and wiring can add fields that the class does not declare.
 */
export function watchFields(component: object): Instance[] {
  const known = places.get(component)
  if (known) return known
  const instances: Instance[] = []
  places.set(component, instances)
  for (const name of Object.keys(component)) {
    const field = Object.getOwnPropertyDescriptor(component, name)!
    if (!field.writable || !field.configurable) continue
    let value: unknown = field.value
    Object.defineProperty(component, name, {
      get: () => value,
      set(next: unknown) {
        if (Object.is(value, next)) return
        value = next
        for (const instance of instances) instance.fieldAssigned()
      },
    })
  }
  return instances
}
