import type { Expression } from '../../javascript/3-run/expression.js'
import type { Context } from '../context.js'
import type { Attribute } from '../tag.js'
import type { Input } from '../../3-run/components/inputs.js'
import type { Hole } from '../../3-run/markup/fragment.js'
import type { Binding } from '../../vdom/shape.js'

/**
 * What one kind of attribute does on an element and on a component. Where it has one method and
 * not the other, the other place is a fault. Control flow has neither: `compileChildren` reads it.
 */
export interface Directive {
  readonly modifiers?: readonly string[]
  element?(attribute: Attribute, element: ElementDraft): void
  component?(attribute: Attribute, component: ComponentDraft): void
}

/** An element whose attributes are being compiled. */
export interface ElementDraft {
  readonly name: string
  readonly context: Context
  /** Whether it goes into the page's head, so that its URLs must not stay relative. */
  readonly isAsset: boolean
  readonly attributes: Map<string, string>
  /** In the order written. One without a name is a `vg-attr`. */
  readonly boundAttributes: { name: string; value: Expression }[]
  /** The attribute that supplies its children. */
  content?: Attribute
  /** Whether it must exist before its children do. */
  addsChildrenLater: boolean
  bind(binding: Omit<Binding, 'hole'>, hole: Hole): void
}

/** A component's tag whose attributes are being compiled. */
export interface ComponentDraft {
  readonly context: Context
  content?: Attribute
  pass(kind: Input['kind'], name: string, hole: Hole): void
}
