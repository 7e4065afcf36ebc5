import { cached } from './cached.js'
import { Block, List, type Asset, type Content } from './content.js'
import type { Namespace } from './html-names.js'
import type { Binding, ControlState, Shape, ShapeElement } from './shape.js'

/** An element of a block with its holes filled in: the slow, general view of it. */
export interface OpenElement {
  readonly name: string
  readonly namespace?: Namespace
  readonly attributes: Map<string, string>
  /** The bindings that are not attributes, each with its value. */
  readonly bindings: [Binding, unknown][]
  readonly children: Content
  /** What it was opened from. */
  readonly shape?: ShapeElement
  /** The key of the row that it is the first element of. */
  key?: unknown
}

export type OpenNode = OpenElement | Exclude<Content, null | number | Block | List>

export function isElement(node: OpenNode | undefined): node is OpenElement {
  return typeof node === 'object' && 'bindings' in node
}

const innerShapes = new WeakMap<ShapeElement, Shape>()

export function openElement(element: ShapeElement, values: readonly unknown[]): OpenElement {
  let attributes = new Map(element.attributes)
  const bindings: [Binding, unknown][] = []
  const set = (name: string, text: string | null): unknown =>
    text !== null && attributes.set(name, text)

  for (const binding of element.bindings) {
    const value = values[binding.hole]
    if (binding.kind === 'attribute') set(binding.name, value as string | null)
    else if (binding.kind === 'attributes') attributes = new Map(value as Map<string, string>)
    else bindings.push([binding, value])
  }
  for (const [{ kind, name }, value] of bindings) {
    const state = value as ControlState
    if (kind === 'control' && state.reflects) set(name, state.text)
  }

  const inner = cached(innerShapes, element, () => ({ nodes: element.children }))
  const children = new Block(inner, values)
  const { name, namespace } = element
  return { name, namespace, attributes, bindings, children, shape: element }
}

/** The top-level nodes of some content. Components are left closed. */
export function openContent(content: Content): OpenNode[] {
  if (content instanceof List) {
    return content.items.flatMap((item, index) => {
      const nodes = openContent(item)
      const first = nodes.find(isElement)
      if (first) first.key = content.keys[index]
      return nodes
    })
  }
  if (typeof content === 'number') return [`${content}`]
  if (!(content instanceof Block)) return content === null || content === '' ? [] : [content]
  return content.shape.nodes.flatMap((node) => {
    if (typeof node === 'number') return openContent(content.values[node] as Content)
    return typeof node === 'string' ? node : openElement(node, content.values)
  })
}

/** Reads content that consists of style, link and script elements. */
export function openAssets(content: Content): Asset[] {
  return openContent(content)
    .filter(isElement)
    .map(({ name, attributes, children }) => {
      const text = openContent(children).join('')
      return { name, attributes, text, key: JSON.stringify([name, ...attributes, text]) }
    })
}
