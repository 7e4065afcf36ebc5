import { addVuguMethods, type Members } from '../../vugu-spellings.js'
import type { Instance } from '../components/instance.js'
import type { EventEnv } from '../scheduling/event-env.js'

/** The components that have handled each event, in order. */
const handledBy = new WeakMap<Event, Instance[]>()

function primitivesOf(object: unknown): Members {
  const summary: Members = {}
  for (const name in object as Members) {
    const value = (object as Members)[name]
    if (Object(value) !== value && value !== null && value !== undefined) summary[name] = value
  }
  return summary
}

function read(event: Event, keys: string[]): unknown {
  return keys.reduce<unknown>((value, key) => (value as Members | null)?.[key], event) ?? null
}

const typed = <Value>(fallback: Value) =>
  function (this: Event, ...keys: string[]): Value {
    const value = read(this, keys)
    return typeof value === typeof fallback ? (value as Value) : fallback
  }

/** The `event` of a handler: the browser's own, with what Vugu's DOMEvent offers. */
export type DOMEvent<Base extends Event = Event> = Base & typeof helpers

const helpers = {
  get eventEnv(): EventEnv {
    const owners = handledBy.get(this as unknown as Event)!
    return owners.map((owner) => owner.eventEnv).at(-1)!
  },
  eventSummary(this: Event): Members {
    return { ...primitivesOf(this), target: primitivesOf(this.target) }
  },
  jsEvent(this: Event): Event {
    return this
  },
  jsEventTarget(this: Event): unknown {
    return this.target
  },
  jsEventCurrentTarget(this: Event): unknown {
    return this.currentTarget
  },
  prop(this: Event, ...keys: string[]): unknown {
    return read(this, keys)
  },
  propBool: typed(false),
  propFloat64: typed(0),
  propString: typed(''),
}

const descriptors = Object.getOwnPropertyDescriptors(
  addVuguMethods(helpers, `${Object.keys(helpers).join(' ')} preventDefault stopPropagation`),
)
for (const descriptor of Object.values(descriptors)) descriptor.enumerable = false

/** Adds Vugu's helpers to the browser's own event. No prototype is touched. */
export function addEventHelpers(event: Event, owner: Instance): Event {
  const owners = handledBy.get(event)
  handledBy.set(event, [...(owners ?? []), owner])
  return owners ? event : Object.defineProperties(event, descriptors)
}
