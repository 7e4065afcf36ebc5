import type { Content } from '../../../interpreter/vdom/content.js'
import { movesInPlace } from '../browser/moving.js'
import { isElementNode, native } from '../browser/native.js'
import type { Origin } from '../transitions/transitions.js'
import type { Stage } from './stage.js'

/** The DOM nodes of a block or a component: a run of siblings whose ends are never text. */
export interface View {
  readonly first: ChildNode
  readonly last: ChildNode
  /** Brings the nodes in step with `content`, or returns false if that takes other nodes. */
  update(content: Content): boolean
}

export type Span = Pick<View, 'first' | 'last'>

/** Visits each node of a view. `visit` may move it. */
function forEachNode({ first, last }: Span, visit: (node: ChildNode) => void): void {
  for (let node: ChildNode | null = first; node;) {
    const next: ChildNode | null = node === last ? null : native(node).nextSibling
    visit(node)
    node = next
  }
}

export function nodesOf(view: Span): ChildNode[] {
  const nodes: ChildNode[] = []
  forEachNode(view, (node) => nodes.push(node))
  return nodes
}

/** The nodes of a view, without any that are only still leaving. */
export function ownNodesOf(view: Span, { transitions }: Stage): ChildNode[] {
  return nodesOf(view).filter((node) => !transitions.isGhost(node))
}

/** The top-level elements of a view, also those that it has sent elsewhere. */
export function elementsOf(view: Span, stage: Stage): HTMLElement[] {
  return ownNodesOf(view, stage).flatMap((node) => {
    const teleport = stage.teleports.get(node)
    if (teleport?.destination && teleport.span) return elementsOf(teleport.span, stage)
    return isElementNode(node) ? (node as HTMLElement) : []
  })
}

export function removeView(view: Span, { transitions }: Stage, origin: Origin): void {
  if (transitions.isInUse) transitions.remove(nodesOf(view), origin)
  else forEachNode(view, (node) => native(node).remove())
}

export function moveView(
  view: View,
  parent: ParentNode,
  before: Node | null,
  focused: Element | undefined,
): void {
  const move = movesInPlace(parent) ? 'moveBefore' : 'insertBefore'
  forEachNode(view, (node) => {
    native(parent)[move](node, before)
    // Firefox gives a moved element no keys until it has a box again. Asking for the box makes it.
    if (focused && native(node).contains(focused))
      queueMicrotask(() => native(focused).checkVisibility())
  })
}
