import { convertLike, declaredFields, fieldFor } from '../../3-run/components/fields.js'
import { Inputs, type Named, type Placement } from '../../3-run/components/inputs.js'
import type { Instance } from '../../3-run/components/instance.js'
import { ModelLink } from '../../3-run/components/model-link.js'
import type { Slot } from '../../3-run/components/slot.js'
import { outlineOf, warnOfUnknown, type Outline } from '../../3-run/components/unknown-inputs.js'
import { watchField } from '../../3-run/components/watch-fields.js'
import { Handler } from '../../3-run/markup/handler.js'
import { addsUp, attributeText } from '../../vdom/attributes.js'
import { NOTHING, type Content } from '../../vdom/content.js'
import { openContent } from '../../vdom/open.js'
import type { Listener, Model } from '../../vdom/shape.js'
import { camelCase } from '../../vdom/text.js'
import { asVuguHandler, isCapitalised, type Members } from '../../vugu-spellings.js'

type Entry = [string, unknown]

/** Which field each input of a tag sets in one kind of component, if it sets one. */
interface Fields {
  readonly names: readonly (string | undefined)[]
  readonly anyCase: boolean
}

function resolveFields(
  { inputs }: Placement,
  { fields, undeclared }: Outline,
  anyCase: boolean,
): Fields {
  // Lower-cased markup can find `ItemSaved` only by its use, if the class does not declare it.
  const declared = anyCase ? [...fields, ...undeclared.filter(isCapitalised)] : fields
  const capitalised = declared.filter(isCapitalised)
  const names = inputs.map(({ kind, name }) => {
    if (kind === 'property' && !anyCase) return name
    if (kind === 'model')
      return fieldFor(name, declared, anyCase) ?? fieldFor(name, declared, true) ?? camelCase(name)
    const field = fieldFor(name, kind === 'event' ? capitalised : declared, anyCase)
    return kind === 'property' ? (field ?? name) : field
  })
  return { names, anyCase }
}

/** Also one from another window, which is no instance of this one's `Event`. */
const isEvent = (value: unknown): value is Event =>
  typeof (value as Event | null)?.composedPath === 'function'

function callHandler(this: Handler, payload?: unknown): unknown {
  if (this.isSpent || (isEvent(payload) && !this.spec.admit(payload))) return
  return this.call(payload)
}

/** `@Save` as a field. A bound function takes half the room of a closure. */
function callbackFor(handler: Handler, field: string): unknown {
  return asVuguHandler(callHandler.bind(handler), field)
}

/** As on an element, `class` and `style` add up. */
function toAttrMap(attributes: Entry[]): Members {
  const all = new Map<string, unknown>()
  for (const [name, value] of attributes) {
    const adds = all.has(name) && addsUp(name)
    all.set(name, adds ? attributeText('', name)([all.get(name), value]) : value)
  }
  return Object.fromEntries(all)
}

class FieldInputs extends Inputs {
  #applied?: readonly unknown[]
  /** The fields that the last spread and the last slots set, with the values to fall back to. */
  #borrowed?: Map<string, unknown>
  /** By the index of its input. */
  #links?: Map<number, ModelLink>
  readonly #fields: Fields

  constructor(placement: Placement, fields: Fields) {
    super(placement)
    this.#fields = fields
  }

  /** Text is set once, so that the component may change it. Bound values are set in every pass. */
  protected applyTo(instance: Instance): void {
    const component = instance.component as Members
    const { inputs } = this.placement
    const values = this.values!
    const applied = this.#applied

    let hasRest = false
    for (let index = 0; index < inputs.length; index++) {
      const { kind } = inputs[index]
      const field = this.#fields.names[index]
      const value = values[index]
      const isAsBefore = applied !== undefined && applied[index] === value
      if (field && (kind === 'bound' || kind === 'property')) {
        // This undoes what `compute` made of the value, and a tracker would see no change.
        if (instance.tracker && isAsBefore && !Object.is(component[field], value)) {
          instance.isDirty = true
        }
        component[field] = value
      } else if (isAsBefore) continue
      else if (kind === 'model') hasRest = this.#link(instance, index, value as Model) || hasRest
      else if (field && kind === 'text')
        component[field] = convertLike(component[field], value as string, component)
      else if (field && kind === 'event') component[field] = callbackFor(value as Handler, field)
      else {
        hasRest = true
        if (kind === 'slots') instance.isDirty = true
      }
    }
    if (hasRest) this.#applyRest(instance)
    this.#applied = values
  }

  override fieldAssigned(): void {
    this.#links?.forEach((link) => link.passUp())
  }

  override release(instance: Instance): void {
    super.release(instance)
    this.#links?.forEach((link) => link.stop())
    for (const value of this.#applied ?? NOTHING) if (value instanceof Handler) value.pacer?.stop()
  }

  /** Passes a model down, and tells whether that is its first time. */
  #link(instance: Instance, index: number, model: Model): boolean {
    const link = (this.#links ??= new Map()).get(index)
    link?.passDown(model)
    if (link) return false
    const component = instance.component as Members
    const name = this.#fields.names[index]!
    watchField(component, name)
    const field = { get: () => component[name], set: (value: unknown) => (component[name] = value) }
    this.#links.set(index, new ModelLink(instance, field, model))
    return true
  }

  /** Sets all that is not one fixed field: `AttrMap`, listeners, spreads and slots. */
  #applyRest(instance: Instance): void {
    const component = instance.component as Members
    const { inputs } = this.placement
    const attributes: Entry[] = []
    const listeners: Listener[] = [...(this.#links?.values() ?? [])].flatMap(
      (link) => link.listeners,
    )
    const fields = new Map<string, unknown>()
    const borrowed = (this.#borrowed ??= new Map())

    inputs.forEach(({ kind, name }, index) => {
      const value = this.values![index]
      if (this.#fields.names[index]) return
      if (kind === 'event') listeners.push(value as Handler)
      else if (kind === 'slots') this.#collectSlots(value as Content, component, fields)
      else if (kind !== 'spread') attributes.push([name, value])
      else {
        const declared = declaredFields(component)
        for (const [key, item] of value as Entry[]) {
          const field = fieldFor(key, declared, this.#fields.anyCase)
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

/** Sets the inputs of one tag as fields. Which fields those are is worked out once for a class. */
export function fieldSetter(anyCase: boolean, slots: readonly Named[]): Placement['createInputs'] {
  let known: { source: object; fields: Fields } | undefined
  return (placement, { source, component, hooks }) => {
    if (known?.source === source) return new FieldInputs(placement, known.fields)
    const outline = outlineOf(component)
    const fields = resolveFields(placement, outline, anyCase)
    // A Vugu 0.1 component takes its inputs as props.
    if (!hooks.newData) warnOfUnknown(placement.inputs, slots, outline, anyCase)
    if (typeof source === 'function') known = { source, fields }
    return new FieldInputs(placement, fields)
  }
}
