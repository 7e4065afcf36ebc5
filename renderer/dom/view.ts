import type { Content } from '../../interpreter/vdom/content.js'

/** The DOM nodes of a block or a component: a run of siblings whose ends are never text. */
export interface View {
  readonly first: ChildNode
  readonly last: ChildNode
  /** Brings the nodes in step with `content`, or returns false if that takes other nodes. */
  update(content: Content): boolean
}

/** Visits each node of a view. `visit` may move it. */
export function forEachNode({ first, last }: View, visit: (node: ChildNode) => void): void {
  for (let node: ChildNode | null = first; node;) {
    const next: ChildNode | null = node === last ? null : node.nextSibling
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
  forEachNode(view, (node) => node.remove())
}

/** Moves a view within its parent. The focus, and the caret with it, stays where it is. */
export function moveView(view: View, parent: ParentNode, before: Node | null): void {
  if (parent.moveBefore && parent.isConnected) {
    return forEachNode(view, (node) => parent.moveBefore(node, before))
  }
  const root = parent.getRootNode() as Document
  const focused = root.activeElement as HTMLElement | null
  forEachNode(view, (node) => parent.insertBefore(node, before))
  if (root.activeElement !== focused) focused?.focus({ preventScroll: true })
}
