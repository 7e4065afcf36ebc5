// Short ways to write a tree of VGNodes.
import { VGNode, VGNodeType } from 'vugu-js'

export const text = (data) => new VGNode({ type: VGNodeType.TextNode, data: String(data) })

export function element(data, fields, ...children) {
  const node = new VGNode({ type: VGNodeType.ElementNode, data, ...fields })
  for (const child of children) node.appendChild(child instanceof VGNode ? child : text(child))
  return node
}

export const onClick = (func) => ({ domEventHandlerSpecList: [{ eventType: 'click', func }] })

/** The `data` of a node and of all below it. */
export function walked(top) {
  const all = []
  top.walk((node) => void all.push(node.data))
  return all
}
