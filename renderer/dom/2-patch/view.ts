import type { Content } from '../../../interpreter/vdom/content.js'
import { native } from '../browser/native.js'

/** The DOM nodes of a block or a component: a run of siblings whose ends are never text. */
export interface View {
  readonly first: ChildNode
  readonly last: ChildNode
  /** Brings the nodes in step with `content`, or returns false if that takes other nodes. */
  update(content: Content): boolean
}

/** Visits each node of a view. `visit` may move it. */
function forEachNode({ first, last }: View, visit: (node: ChildNode) => void): void {
  for (let node: ChildNode | null = first; node;) {
    const next: ChildNode | null = node === last ? null : native(node).nextSibling
    visit(node)
    node = next
  }
}

export function nodesOf(view: View): ChildNode[] {
  const nodes: ChildNode[] = []
  forEachNode(view, (node) => nodes.push(node))
  return nodes
}

export function removeView(view: View): void {
  forEachNode(view, (node) => native(node).remove())
}

/** Whether a node can move within `parent` and keep its focus, caret and scroll position. */
export function movesInPlace(parent: ParentNode): boolean {
  return Boolean(native(parent).moveBefore) && native(parent).isConnected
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
