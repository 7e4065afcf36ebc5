import type { Site } from '../errors/source-file.js'
import type { Markup } from './markup.js'
import type { Listener, Shape } from './shape.js'
import type { Wrapper } from './wrappers.js'

/**
 * The compact form of a tree of VGNodes, which builds produce and renderers read. Apart from an
 * outlet, content never changes: a build hands back the same object if nothing in it differs, so
 * a renderer skips it on identity alone. A number is text that has not been spelt out yet.
 */
export type Content = null | string | number | Markup | Block | List | Outlet | Wrapper | PageNodes

/** A shape, with a value for each of its holes. */
export class Block {
  constructor(
    readonly shape: Shape,
    readonly values: readonly unknown[],
  ) {}
}

/** Items in a row. Keys are unique; an item keeps its DOM nodes for as long as its key stays. */
export class List {
  constructor(
    readonly items: readonly Content[],
    readonly keys: readonly unknown[] = items.map((_, index) => index),
  ) {}
}

/**
 * The place of a component in its parent's output. It is the one mutable kind of content, which
 * lets a child change under a parent that did not.
 */
export class Outlet {
  content: Content = null
  /** What the parent listens for on the component's root element. */
  listeners: readonly Listener[] = NOTHING
  /** The renderer's own record of this outlet. */
  view: unknown

  constructor(public component: object) {}
}

/** Nodes that the page wrote inside a custom element. They are placed, and never evaluated. */
export class PageNodes {
  /** The component that has last output them. */
  host?: Outlet

  constructor(readonly nodes: readonly unknown[]) {}
}

/** A style, stylesheet link or script that a component adds to the page. */
export interface Asset {
  readonly name: string
  readonly attributes: ReadonlyMap<string, string>
  readonly text: string
  /** Equal for assets that are exactly alike. */
  readonly key: string
}

/** All that a renderer needs of one build pass. */
export interface Output {
  readonly root: Outlet & { readonly site: Site | undefined }
  /** Every component, parents first. */
  readonly outlets: readonly Outlet[]
  readonly assets: readonly Asset[]
}

export const NOTHING: readonly never[] = Object.freeze([])
