import { NOTHING } from '../vdom/content.js'
import type { Instance } from './instance.js'

/** One object can be shown in several places at once, or in none. It is live while it has one. */
const places = new WeakMap<object, Instance[]>()

export function placesOf(component: object): readonly Instance[] {
  return places.get(component) ?? NOTHING
}

/** Turns each public field into an accessor that tells of a new value. The value is never wrapped. */
export function watchFields(component: object): void {
  const instances = places.get(component)!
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
}

/** Returns whether this is the component's only place. */
export function enter(instance: Instance): boolean {
  const { component } = instance
  const known = places.get(component)
  if (known) return known.push(instance) === 1
  places.set(component, [instance])
  watchFields(component)
  return true
}

/** Returns whether that was the component's last place. */
export function leave(instance: Instance): boolean {
  const known = places.get(instance.component)!
  known.splice(known.indexOf(instance), 1)
  return !known.length
}
