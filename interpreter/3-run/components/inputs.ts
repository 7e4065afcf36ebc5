import type { Site } from '../../errors/source-file.js'
import type { Hole } from '../markup/fragment.js'
import type { Scope } from '../markup/scope.js'
import type { Instance } from './instance.js'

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
  readonly hasVariable: boolean
  readonly hasSlots: boolean
  /** Whether another class at this place is a new version of the same component. */
  readonly isRegistered: boolean
  createInputs(placement: Placement, instance: Instance): Inputs
}

/** What a parent passes to one instance. How that reaches its fields is the language's business. */
export abstract class Inputs {
  /** The scope that they were evaluated in. */
  scope?: Scope
  /** From the parent's last good build, and from the one under way. */
  values?: readonly unknown[]
  proposed?: readonly unknown[]
  /** For a Vugu 0.1 component, the hash of the props that it was made for. */
  hash?: number

  constructor(readonly placement: Placement) {}

  /** Gives `values` to the component, before each of its builds. */
  abstract applyTo(instance: Instance): void

  /** The attributes by their written names, as Vugu 0.1 passes them. */
  props(values = this.values!): Record<string, unknown> {
    return Object.fromEntries(
      this.placement.inputs.flatMap(({ kind, name }, index): [string, unknown][] => {
        if (kind === 'spread') return values[index] as [string, unknown][]
        return kind === 'event' || kind === 'slots' ? [] : [[name, values[index]]]
      }),
    )
  }
}
