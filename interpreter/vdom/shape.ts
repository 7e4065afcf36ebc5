import type { Site } from '../errors/source-file.js'
import type { Namespace } from './html-names.js'
import type { Pace } from './pacer.js'

/**
 * A run of static markup, analysed once. All that varies between builds is in numbered holes,
 * whose values a `Block` holds.
 */
export interface Shape {
  readonly nodes: readonly ShapeNode[]
}

/** Static text, an element, or the number of a hole that holds `Content`. */
export type ShapeNode = string | ShapeElement | number

export interface ShapeElement {
  readonly name: string
  /** Absent, the element takes its namespace from where it lands. */
  readonly namespace?: Namespace
  readonly attributes: ReadonlyMap<string, string>
  readonly bindings: readonly Binding[]
  readonly children: readonly ShapeNode[]
  /** Absent for a hand-written node. */
  readonly site?: Site
}

/** A hole on an element. */
export interface Binding {
  readonly kind: keyof BindingValues
  /** The attribute, property or event, for the kinds that have one. */
  readonly name: string
  readonly hole: number
  readonly site?: Site
  /** For a property whose name has lost its case. */
  readonly anyCase?: boolean
  /** For a property that each render sets again, if something else has changed it. */
  readonly isRestated?: boolean
  /** For all the attributes of an element, those that the file's author wrote out. */
  readonly literals?: ReadonlyMap<string, string>
}

/** What the hole of each kind of binding holds. */
export interface BindingValues {
  attribute: string | null
  /** All attributes of an element that has `vg-attr`. */
  attributes: ReadonlyMap<string, string>
  property: unknown
  /** `value`, `checked`, `muted` and the like, which the user can change too. */
  control: ControlState
  model: Model
  /** A binding without a name is not a plain listener on the element: see `Listener.target`. */
  listener: Listener
  create: ElementCallback
  populate: ElementCallback
  ref: Ref
}

export interface ControlState {
  /** The value as the expression gave it. */
  readonly raw: unknown
  /** The same as attribute text, or null for none. */
  readonly text: string | null
  /** Whether the attribute is set too (`:value`), or the property alone (`.value`). */
  readonly reflects: boolean
  /** Changes when a handler gives the bound field the value that it had already. */
  readonly restated: number
  /** Whether what the user has entered stays until the bound value changes. */
  readonly isLeftToUser?: boolean
  /** Whether the element has a `@change`. */
  readonly awaitsChange?: boolean
}

export interface Model {
  readonly value: unknown
  readonly modifiers: readonly string[]
  readonly pace?: Pace
  /** Stores what `next` makes of the value that the expression has by then. */
  assign(next: (current: unknown) => unknown, event?: Event): void
}

export interface Listener {
  readonly type: string
  readonly capture?: boolean
  readonly passive?: boolean
  /** Where it listens, if not on the element itself. */
  readonly target?: 'window' | 'outside'
  handleEvent(event: Event): void
  /** Present if it puts calls off. Those end when the listener is removed. */
  readonly pacer?: { stop(): void }
}

/** Where `vg-ref` keeps an element or a component. */
export interface Ref {
  /** `old` is the Ref that has held it so far. */
  set(value: object, old?: Ref): void
  /** Assigns null, unless something else has taken the value's place. */
  clear(value: object): void
}

/** Given a `retry`, it calls that in place of reporting what it throws. */
export type ElementCallback = (element: unknown, retry?: () => void) => void

/** A shape that is one hole, for content that must stand as a block. */
export const FRAGMENT: Shape = { nodes: [0] }
