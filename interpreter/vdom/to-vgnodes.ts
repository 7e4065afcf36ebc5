import { Outlet, PageNodes, type Asset, type Content } from './content.js'
import { Markup } from './markup.js'
import { isElement, openContent, type OpenElement, type OpenNode } from './open.js'
import type { ControlState, Listener } from './shape.js'
import { VGNode, VGNodeType } from './vgnode.js'
import { Wrapper } from './wrappers.js'

/** What a node was expanded from, for all that its public fields cannot say. */
export const origins = new WeakMap<VGNode, OpenNode>()

function elementNode({
  name,
  namespace,
  attributes,
  bindings,
  children,
  key,
}: OpenElement): VGNode {
  const node = new VGNode({ data: name, namespace: namespace ?? '', key })
  node.attr = Array.from(attributes, ([key, val]) => ({ key, val }))
  for (const [{ kind, name: key }, value] of bindings) {
    const listener = value as Listener
    if (kind === 'property') node.prop.push({ key, val: value })
    if (kind === 'control') node.prop.push({ key, val: (value as ControlState).raw })
    if (kind === 'listener' && !listener.target) {
      const { type: eventType, capture, passive } = listener
      const func = (event: Event): void => listener.handleEvent(event)
      node.domEventHandlerSpecList.push({ eventType, func, capture, passive })
    }
  }

  const inside = openContent(children)
  if (inside.length === 1 && inside[0] instanceof Markup) node.innerHTML = inside[0].HTML()
  else for (const child of inside) node.appendChild(toVGNode(child))
  return node
}

function toVGNode(open: OpenNode): VGNode {
  if (typeof open === 'string') return new VGNode({ type: VGNodeType.TextNode, data: open })
  if (open instanceof Markup) return new VGNode({ innerHTML: open.HTML() })
  const node = isElement(open) ? elementNode(open) : new VGNode()
  if (open instanceof Outlet) node.component = open.component
  if (open instanceof PageNodes || open instanceof Wrapper) node.type = VGNodeType.DocumentNode
  if (open instanceof Wrapper) for (const child of toVGNodes(open.content)) node.appendChild(child)
  origins.set(node, open)
  return node
}

/** Expands compact content into a tree that users can walk and edit. */
export function toVGNodes(content: Content): VGNode[] {
  return openContent(content).map(toVGNode)
}

export function assetToVGNode({ name, attributes, text }: Asset): VGNode {
  return toVGNode({ name, attributes: new Map(attributes), bindings: [], children: text })
}
