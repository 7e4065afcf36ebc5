import type { Site } from '../../errors/source-file.js'
import type { Hole } from '../markup/fragment.js'
import type { Handler } from '../markup/handler.js'
import { runStatements } from '../markup/handler.js'
import type { Scope } from '../markup/scope.js'
import { addsUp, attributeFormat } from '../../vdom/attributes.js'
import { NOTHING, type Content } from '../../vdom/content.js'
import { openContent } from '../../vdom/open.js'
import type { Listener } from '../../vdom/shape.js'
import { asVuguHandler, isCapitalised } from '../../vugu-spellings.js'
import { templateOf } from './component-class.js'
import { convertLike, declaredFields, fieldFor } from './fields.js'
import type { Instance } from './instance.js'
import type { Slot } from './slot.js'

type Members = Record<string, unknown>
type Entry = [string, unknown]

export interface Input {
  /**
   * What its hole holds: `text` a string, `bound` and `property` any value, `event` a Handler,
   * `spread` a list of entries, and `slots` content whose leaves are Slots.
   */
  readonly kind: 'text' | 'bound' | 'property' | 'event' | 'spread' | 'slots'
  readonly name: string
}

/** A component's tag in a template. */
export interface Placement {
  readonly site: Site
  readonly inputs: readonly Input[]
  readonly holes: readonly Hole[]
  readonly anyCase: boolean
  readonly hasVariable: boolean
  readonly hasSlots: boolean
  /** Whether another class at this place is a new version of the same component. */
  readonly isRegistered: boolean
  /** The fields that the inputs were last found to set, and for which class. */
  resolved?: { source: object; fields: readonly (string | undefined)[] }
}

function resolveFields({ inputs, anyCase }: Placement, component: object): (string | undefined)[] {
  // Lower-cased markup can find `ItemSaved` only by its use, if the class does not declare it.
  const used = (anyCase && templateOf(component)?.unit.inputsRead) || []
  const declared = [...declaredFields(component), ...used.filter((name) => !(name in component))]
  const capitalised = declared.filter(isCapitalised)
  return inputs.map(({ kind, name }) => {
    if (kind === 'property' && !anyCase) return name
    const field = fieldFor(name, kind === 'event' ? capitalised : declared, anyCase)
    return kind === 'property' ? (field ?? name) : field
  })
}

/** `@Save` as a field. */
function callbackFor(handler: Handler, field: string): unknown {
  const callback = (payload?: unknown): unknown => {
    const { spec, scope } = handler
    if (handler.isSpent || (payload instanceof Event && !spec.admit(payload))) return
    handler.isSpent = spec.once
    return runStatements(spec.statements, scope, payload)
  }
  return asVuguHandler(callback, field)
}

/** As on an element, `class` and `style` add up. */
function toAttrMap(attributes: Entry[]): Members {
  const all = new Map<string, unknown>()
  for (const [name, value] of attributes) {
    const adds = all.has(name) && addsUp(name)
    all.set(name, adds ? attributeFormat('', name)([all.get(name), value]) : value)
  }
  return Object.fromEntries(all)
}

/** What a parent passes to one instance. */
export class Inputs {
  /** The scope that they were evaluated in. */
  scope?: Scope
  /** From the parent's last good build, and from the one under way. */
  values?: readonly unknown[]
  proposed?: readonly unknown[]
  /** For a Vugu 0.1 component, the hash of the props that it was made for. */
  hash?: number
  #applied?: readonly unknown[]
  /** The fields that the last spread and the last slots set, with the values to fall back to. */
  #borrowed?: Map<string, unknown>
  readonly #fields: readonly (string | undefined)[]

  constructor(
    readonly placement: Placement,
    { source, component }: Instance,
  ) {
    const { resolved } = placement
    if (resolved?.source === source) this.#fields = resolved.fields
    else {
      this.#fields = resolveFields(placement, component)
      if (typeof source === 'function') placement.resolved = { source, fields: this.#fields }
    }
  }

  /** The attributes by their written names, as Vugu 0.1 passes them. */
  props(values = this.values!): Members {
    return Object.fromEntries(
      this.placement.inputs.flatMap(({ kind, name }, index): Entry[] => {
        if (kind === 'spread') return values[index] as Entry[]
        return kind === 'event' || kind === 'slots' ? [] : [[name, values[index]]]
      }),
    )
  }

  /** Text is set once, so that the component may change it. Bound values are set in every pass. */
  applyTo(instance: Instance): void {
    const component = instance.component as Members
    const { inputs } = this.placement
    const values = this.values!
    const applied = this.#applied

    let hasRest = false
    for (let index = 0; index < inputs.length; index++) {
      const { kind } = inputs[index]
      const field = this.#fields[index]
      const value = values[index]
      const isAsBefore = applied !== undefined && applied[index] === value
      if (field && (kind === 'bound' || kind === 'property')) {
        // This undoes what `compute` made of the value, and a tracker would see no change.
        if (instance.tracker && isAsBefore && !Object.is(component[field], value)) {
          instance.isDirty = true
        }
        component[field] = value
      } else if (isAsBefore) continue
      else if (field && kind === 'text')
        component[field] = convertLike(component[field], value as string)
      else if (field && kind === 'event') component[field] = callbackFor(value as Handler, field)
      else {
        hasRest = true
        if (kind === 'slots') instance.isDirty = true
      }
    }
    if (hasRest) this.#applyRest(instance)
    this.#applied = values
  }

  /** Sets all that is not one fixed field: `AttrMap`, listeners, spreads and slots. */
  #applyRest(instance: Instance): void {
    const component = instance.component as Members
    const { inputs, anyCase } = this.placement
    const attributes: Entry[] = []
    const listeners: Listener[] = []
    const fields = new Map<string, unknown>()
    const borrowed = (this.#borrowed ??= new Map())

    inputs.forEach(({ kind, name }, index) => {
      const value = this.values![index]
      if (this.#fields[index]) return
      if (kind === 'event') listeners.push(value as Handler)
      else if (kind === 'slots') this.#collectSlots(value as Content, component, fields)
      else if (kind !== 'spread') attributes.push([name, value])
      else {
        const declared = declaredFields(component)
        for (const [key, item] of value as Entry[]) {
          const field = fieldFor(key, declared, anyCase)
          // These names may come from data, so they reach only fields that are declared.
          if (field && declared.includes(field)) fields.set(field, item)
          else attributes.push([key, item])
        }
      }
    })

    for (const name of fields.keys()) if (!borrowed.has(name)) borrowed.set(name, component[name])
    for (const [name, fallback] of borrowed) {
      component[name] = fields.has(name) ? fields.get(name) : fallback
      if (!fields.has(name)) borrowed.delete(name)
    }
    if (attributes.length || inputs.some(({ kind }) => kind === 'spread')) {
      component.AttrMap = toAttrMap(attributes)
    }
    instance.listeners = listeners.length ? listeners : NOTHING
  }

  #collectSlots(content: Content, component: Members, fields: Map<string, unknown>): void {
    for (const slot of openContent(content) as unknown as Slot[]) {
      const { field, key } = slot
      if (key === undefined) {
        fields.set(field, slot)
        continue
      }
      const map =
        fields.get(field) ?? (component[field] instanceof Map ? new Map() : Object.create(null))
      if (map instanceof Map) map.set(key, slot)
      else map[key as string] = slot
      fields.set(field, map)
    }
  }
}
