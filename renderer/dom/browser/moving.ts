import { documentOf, native } from './native.js'

/** Whether a node can move within `parent` and keep its focus, caret and scroll position. */
export function movesInPlace(parent: ParentNode): boolean {
  return Boolean(native(parent).moveBefore) && native(parent).isConnected
}

/** Moves nodes to another parent, with all the state that the browser can keep. */
export function moveNodes(nodes: readonly Node[], parent: ParentNode, before: Node | null): void {
  const selection = native(documentOf(parent)).getSelection()
  const { anchorNode, anchorOffset, focusNode, focusOffset } = selection ?? {}
  const isMoved = (end: Node | null | undefined): end is Node =>
    nodes.some((node) => native(node).contains(end ?? null))
  const hasSelection =
    isMoved(anchorNode) && isMoved(focusNode) && !selection!.getRangeAt(0).collapsed

  const isInPlace = movesInPlace(parent) && nodes.every((node) => native(node).isConnected)
  for (const node of nodes) native(parent)[isInPlace ? 'moveBefore' : 'insertBefore'](node, before)
  if (hasSelection) selection!.setBaseAndExtent(anchorNode, anchorOffset!, focusNode, focusOffset!)
}
