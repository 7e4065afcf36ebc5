import { markRaw } from '@vue/reactivity'
import { NOTHING } from '../../vdom/content.js'
import type { Instance } from './instance.js'

const STATE = Symbol('state')

/**
 * What the library keeps for a component's object. Its arrays start at their exact length, since an
 * empty one makes room for seventeen items at its first `push`.
 */
export class State {
  #places?: Instance[]
  /** The values of its watched fields, in their order. */
  values: unknown[] = []
  /** For each field, how often a handler has given it the value that it had, once one has. */
  declare restated?: number[]
  /** Reading a field adds its count to this. */
  restatedRead = 0

  /** One object can be shown in several places at once, or in none. It is live while it has one. */
  get places(): readonly Instance[] {
    return this.#places ?? NOTHING
  }

  addPlace(instance: Instance): void {
    if (this.#places) this.#places.push(instance)
    else this.#places = [instance]
  }

  removePlace(instance: Instance): void {
    if (this.#places!.length === 1) this.#places = undefined
    else this.#places!.splice(this.#places!.indexOf(instance), 1)
  }
}

// A hand-written Builder may be reached through a store.
markRaw(State.prototype)

type Watched = { [STATE]: State }

/** For objects that cannot carry their own state, such as frozen ones. Their fields are not watched. */
const keptAside = new WeakMap<object, State>()

/**
 * All components share these. With closures for each object, or with a WeakMap for all of them,
 * creating a row of a table takes nearly three times as long, most of it in garbage collection.
 */
const accessors: PropertyDescriptor[] = []

const accessorFor = (index: number): PropertyDescriptor =>
  (accessors[index] ??= {
    get(this: Watched) {
      const state = this[STATE]
      if (state.restated) state.restatedRead += state.restated[index] ?? 0
      return state.values[index]
    },
    set(this: Watched, value: unknown) {
      const state = this[STATE]
      const { places, values } = state
      if (!Object.is(values[index], value)) {
        values[index] = value
        for (const instance of places) instance.fieldAssigned()
      } else if (
        places.some(({ env }) => env.scheduler.handling.length && !env.scheduler.isInPass)
      ) {
        const counts = (state.restated ??= [])
        counts[index] = (counts[index] ?? 0) + 1
      }
    },
  })

function stateOf(component: object): State | undefined {
  return Object.hasOwn(component, STATE) ? (component as Watched)[STATE] : keptAside.get(component)
}

/** Over the evaluation of an expression, this grows by the restatements of the fields that it reads. */
export function restatedRead(component: object): number {
  return stateOf(component)?.restatedRead ?? 0
}

export function placesOf(component: object): readonly Instance[] {
  return stateOf(component)?.places ?? NOTHING
}

/**
 * Turns each public field into an accessor that tells of a new value, which is never wrapped. This
 * comes before inputs and wiring can add fields that the class does not declare.
 */
export function watchFields(component: object): State {
  const known = stateOf(component)
  if (known) return known
  const state = new State()
  if (STATE in component || !Object.isExtensible(component)) keptAside.set(component, state)
  else {
    Object.defineProperty(component, STATE, { value: state, writable: true })
    state.values = Object.keys(component).map((name, index) => {
      const { value, writable, configurable } = Object.getOwnPropertyDescriptor(component, name)!
      if (writable && configurable) Object.defineProperty(component, name, accessorFor(index))
      return value
    })
  }
  return state
}

/** Watches one more field: one that the class does not declare, or has a setter for. */
export function watchField(component: object, name: string): void {
  if (Object.hasOwn(component, name) || !Object.hasOwn(component, STATE)) return
  const state = stateOf(component)!
  const prototype = Object.getPrototypeOf(component)
  const throughClass: PropertyDescriptor = {
    get: () => Reflect.get(prototype, name, component),
    set(value) {
      const old: unknown = Reflect.get(prototype, name, component)
      Reflect.set(prototype, name, value, component)
      if (!Object.is(old, value)) for (const instance of state.places) instance.fieldAssigned()
    },
  }
  const field = (): PropertyDescriptor => ({
    ...accessorFor(state.values.push(undefined) - 1),
    enumerable: true,
  })
  Object.defineProperty(component, name, name in component ? throughClass : field())
}
