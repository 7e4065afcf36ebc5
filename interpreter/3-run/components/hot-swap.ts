import type { Members } from '../../vugu-spellings.js'
import { computeHash } from '../tracking/compute-hash.js'
import { latest, templateOf, type ComponentClass } from './component-class.js'
import { Slot } from './slot.js'

/**
 * Gives a new version of a component the values that the old one's fields had come to hold. A field
 * that still has its initial value is left alone, so that an edit to that value shows.
 */
export function carryFields(from: object, to: object): void {
  if (from === to) return
  const initial = new (from.constructor as ComponentClass)() as Members
  for (const [name, value] of Object.entries(from)) {
    // Other functions are old code, but a component class is state: the page that a router chose.
    const isCode = typeof value === 'function' && !templateOf(value.prototype)
    const isState = Object.hasOwn(to, name) && !isCode && !(value instanceof Slot)
    if (isState && computeHash(value) !== computeHash(initial[name])) (to as Members)[name] = value
  }
}

/** An object that the user made cannot be replaced, so it is given its file's new class instead. */
export function upgradeInPlace(component: object): object {
  if (!templateOf(component)?.successor) return component
  const type = latest(component.constructor as ComponentClass)
  if (type === component.constructor) return component
  for (const [name, value] of Object.entries(new type())) {
    if (!Object.hasOwn(component, name)) (component as Members)[name] = value
  }
  return Object.setPrototypeOf(component, type.prototype)
}
