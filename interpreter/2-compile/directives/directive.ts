import type { ParsedAttribute } from '../../1-read/nodes.js'
import type { Input, Named } from '../../3-run/components/inputs.js'
import type { Read, Statements } from '../../3-run/markup/code.js'
import type { Branch } from '../../3-run/markup/conditional.js'
import type { Fragment, Hole } from '../../3-run/markup/fragment.js'
import type { Site } from '../../errors/source-file.js'
import { fault, type VuguError } from '../../errors/vugu-error.js'
import type { Markup } from '../../vdom/markup.js'
import type { Binding } from '../../vdom/shape.js'
import type { Context } from '../context.js'
import type { Attribute } from '../tag.js'

type Place = 'element' | 'component'

/**
 * What one kind of attribute does on an element and on a component. Where it has one method and
 * not the other, the other place is a fault. Control flow has neither: `compileChildren` reads it.
 */
export interface Directive {
  readonly modifiers?: readonly string[]
  /** Whether a name may follow its own, as in `vg-model:is-open`. */
  readonly takesName?: boolean
  /** For one that has both methods: whether, as it is written, it fits only one of the places. */
  only?(attribute: Attribute): Place | undefined
  element?(attribute: Attribute, element: ElementDraft): void
  component?(attribute: Attribute, component: ComponentDraft): void
}

export interface BoundAttribute {
  readonly name: string
  readonly read: Read<string | Markup | null>
  readonly site: Site
}

/** An element whose attributes are being compiled. */
export interface ElementDraft {
  readonly name: string
  readonly context: Context
  /** Whether it goes into the page's head, so that its URLs must not stay relative. */
  readonly isAsset: boolean
  readonly attributes: Map<string, string>
  /** In the order written. A `vg-attr` adds to the Map that it is given after the scope. */
  readonly boundAttributes: (BoundAttribute | { addTo: Hole })[]
  /** The attribute that supplies its children. */
  content?: Attribute
  /** Whether it must exist before its children do. */
  addsChildrenLater: boolean
  bind(binding: Omit<Binding, 'hole'>, hole: Hole): void
  bindAttribute(name: string, value: ParsedAttribute): void
  /** Whether it has a handler for an event. That is known once all its attributes are compiled. */
  listensTo(type: string): boolean
}

/** A component's tag whose attributes are being compiled. */
export interface ComponentDraft {
  readonly context: Context
  content?: Attribute
  /** The value of a field, and the statements that handle an event. */
  input(value: ParsedAttribute, name: string): Read
  listener(statements: ParsedAttribute, name: string): Statements
  pass(kind: Input['kind'], named: Named, hole: Hole): void
  /** Holds a `Ref` for the component. */
  ref?: Hole
}

/**
 * A tag's loop, test and key, before its body. The caller compiles that in `context`, so that deep
 * markup keeps few calls on the stack.
 */
export interface ControlFlow {
  readonly context: Context
  around(body: Fragment): Branch
}

/** The one place that an attribute fits, unless it fits both. */
export function onlyPlaceOf(attribute: Attribute): Place | undefined {
  const { element, component, only } = attribute.directive
  if (element && component) return only?.(attribute)
  return element ? 'element' : component && 'component'
}

/** The fault for an attribute that belongs in another place. */
export function misplaced({ site, written }: Attribute, place: string): VuguError {
  return fault('misplaced-directive', site, written.name, place)
}
