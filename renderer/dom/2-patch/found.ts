/** Nodes that are in the page already, for views to take in place of making their own. */
import type { Part } from '../1-prepare/lit-template.js'

export type Found = FoundBlock | FoundTeleport

/** Where a new view gets its nodes: it makes them before a node, or at the end, or they have been found. */
export type Spot<Kind extends Found = Found> = Node | null | Kind

/** The inside of a region. Its text is there, and each of its views has a record. */
export interface FoundContent {
  readonly views: readonly Found[]
  /** The node after it. */
  readonly end: Node | null
}

export class FoundBlock {
  /** For each element and comment of the template, the one in the page. */
  readonly nodes = new Map<Node | null, ChildNode>()
  readonly views = new Map<Part, readonly Found[]>()

  contentOf(part: Part): FoundContent {
    return { views: this.views.get(part)!, end: this.nodes.get(part.node.nextSibling) ?? null }
  }
}

/** Its content is in place, between `start` and `end`. Around those are `first` and `last`. */
export class FoundTeleport implements FoundContent {
  readonly first = new Comment()
  readonly start = new Comment()
  readonly end = new Comment()
  readonly last = new Comment()
  views: readonly Found[] = []
}
