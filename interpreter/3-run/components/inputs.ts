import type { Site } from '../../errors/source-file.js'
import type { Model, Ref } from '../../vdom/shape.js'
import type { Hole } from '../markup/fragment.js'
import type { Scope } from '../markup/scope.js'
import type { Instance } from './instance.js'

/** A name that a parent has written for something of its child's. */
export interface Named {
  readonly name: string
  readonly site: Site
}

export interface NamedSlot extends Named {
  /** `default` is the tag's plain children, and `keyed` an entry of a map. */
  readonly kind: 'default' | 'plain' | 'keyed'
}

export interface Input extends Named {
  /**
   * What its hole holds: `text` a string, `bound` and `property` any value, `model` a Model, `event`
   * a Handler, `spread` a list of entries, and `slots` content whose leaves are Slots.
   */
  readonly kind: 'text' | 'bound' | 'property' | 'model' | 'event' | 'spread' | 'slots'
}

/** A component's tag in a template. */
export interface Placement {
  readonly site: Site
  readonly inputs: readonly Input[]
  /** One for each input, and then one for the Ref if there is one. */
  readonly holes: readonly Hole[]
  readonly hasVariable: boolean
  readonly hasSlots: boolean
  readonly hasRef: boolean
  /** Whether another class at this place is a new version of the same component. */
  readonly isRegistered: boolean
  createInputs(placement: Placement, instance: Instance): Inputs
  /** For a language that sets fields itself, in the course of the parent's build. */
  assign?(instance: Instance, scope: Scope, isNew: boolean): void
}

/** The attributes of a tag by their written names, given the values of its holes. */
export function entriesOf({ inputs }: Placement, values: readonly unknown[]): [string, unknown][] {
  return inputs.flatMap(({ kind, name }, index): [string, unknown][] => {
    const value = values[index]
    if (kind === 'spread') return value as [string, unknown][]
    if (kind === 'event' || kind === 'slots') return []
    return [[name, kind === 'model' ? (value as Model).value : value]]
  })
}

/** What a parent passes to one instance. How that reaches its fields is the language's business. */
export abstract class Inputs {
  /** The scope that they were evaluated in. */
  scope?: Scope
  /** From the parent's last good build, and from the one under way. */
  values?: readonly unknown[]
  proposed?: readonly unknown[]
  /** For a Vugu 0.1 component, the hash of the props that it was made for. */
  declare hash?: number
  /** The Ref that holds the component. */
  declare ref?: Ref

  constructor(readonly placement: Placement) {}

  /** Gives `values` to the component. */
  protected abstract applyTo(instance: Instance): void
  /** Told when a field of the component has a new value, which a model may have to pass up. */
  fieldAssigned?(instance: Instance): void

  /** Called before each build of the component. */
  apply(instance: Instance): void {
    this.applyTo(instance)
    if (!this.placement.hasRef) return
    const old = this.ref
    this.ref = this.values!.at(-1) as Ref
    this.ref.set(instance.component, old)
  }

  /** Called when the instance has been destroyed. */
  release(instance: Instance): void {
    this.ref?.clear(instance.component)
  }

  /** As Vugu 0.1 passes them. */
  props(values = this.values!): Record<string, unknown> {
    return Object.fromEntries(entriesOf(this.placement, values))
  }
}
