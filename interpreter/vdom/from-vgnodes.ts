import { warn } from '../errors/vugu-error.js'
import { addAttributes, addsUp, attributeEntries } from './attributes.js'
import { cached } from './cached.js'
import { Block, List, Outlet, PageNodes, type Content } from './content.js'
import { canonicalName, isValidName, type Namespace } from './html-names.js'
import { HTML } from './markup.js'
import { isElement, type OpenElement } from './open.js'
import { controlState, isControlState, propertyFormat } from './properties.js'
import type { Binding, Listener, Shape } from './shape.js'
import { origins } from './to-vgnodes.js'
import { childrenOf, VGNodeType, type DOMEventHandlerSpec, type VGNode } from './vgnode.js'
import { Wrapper } from './wrappers.js'

/** The parts of a hand-written tree that only the running app can supply. */
export interface Adopter {
  outlet(component: object, origin?: Outlet): Outlet
  listener(spec: DOMEventHandlerSpec): Listener
}

type Filled = [Pick<Binding, 'kind' | 'name'>, unknown]

const shapes = new Map<string, Shape>()

/** Elements with the same name and bindings share one shape, so that a render keeps their DOM. */
function elementBlock(
  name: string,
  namespace: string,
  filled: Filled[],
  inside: Content,
  is?: string,
): Block {
  const bindings = filled.map(([{ kind, name }], hole) => ({ kind, name, hole }))
  const key = JSON.stringify([name, namespace, bindings, is])
  const shape = cached(shapes, key, () => {
    const explicit = namespace.match(/svg|math/i)?.[0].toLowerCase() as Namespace | undefined
    const attributes = new Map(is ? [['is', is]] : [])
    return {
      nodes: [{ name, namespace: explicit, attributes, bindings, children: [filled.length] }],
    }
  })
  return new Block(shape, [...filled.map(([, value]) => value), inside])
}

function contentInside(node: VGNode, adopter: Adopter): Content {
  return node.innerHTML === null ? fromVGNodes(childrenOf(node), adopter) : HTML(node.innerHTML)
}

function elementContent(node: VGNode, adopter: Adopter, origin?: OpenElement): Content {
  const name = canonicalName(node.data)
  if (!isValidName(name)) {
    warn('unsafe-value', undefined, `the element name ${name}`)
    return null
  }

  // What a template wrote has been checked already, and may be a literal `onclick`.
  const entries = attributeEntries(node.attr).map(([key, val]): [string, unknown] => [
    key,
    origin?.attributes.get(key) === val && !addsUp(key) ? HTML(val as string) : val,
  ])
  const attributes = new Map<string, string>()
  addAttributes(attributes, entries, name)

  const filled: Filled[] = [[{ kind: 'attributes', name: '' }, attributes]]
  for (const [binding, value] of origin?.bindings ?? []) {
    const hasPublicField = /property|control|listener/.test(binding.kind)
    if (!hasPublicField || (binding.kind === 'listener' && (value as Listener).target)) {
      filled.push([binding, value])
    }
  }
  for (const [key, val] of attributeEntries(node.prop)) {
    filled.push(
      isControlState(name, key)
        ? [{ kind: 'control', name: key }, controlState(key, val, false)]
        : [{ kind: 'property', name: key }, propertyFormat(name, key)(val)],
    )
  }
  for (const spec of node.domEventHandlerSpecList) {
    filled.push([{ kind: 'listener', name: '' }, adopter.listener(spec)])
  }

  return elementBlock(
    name,
    node.namespace,
    filled,
    contentInside(node, adopter),
    attributes.get('is'),
  )
}

function nodeContent(node: VGNode, adopter: Adopter): Content {
  const origin = origins.get(node)
  if (origin instanceof PageNodes) return origin
  if (origin instanceof Wrapper) return origin.around(fromVGNodes(childrenOf(node), adopter))
  if (node.component instanceof PageNodes) return node.component
  if (node.component) {
    return adopter.outlet(node.component, origin instanceof Outlet ? origin : undefined)
  }
  switch (node.type) {
    case VGNodeType.TextNode:
      return String(node.data)
    case VGNodeType.CommentNode:
      return HTML(`<!--${node.data.replaceAll('>', '&gt;')}-->`)
    case VGNodeType.DocumentNode:
      return fromVGNodes(childrenOf(node), adopter)
    case VGNodeType.ElementNode:
      if (node.data) return elementContent(node, adopter, isElement(origin) ? origin : undefined)
      return contentInside(node, adopter)
    default:
      return null
  }
}

/** Turns a hand-written or edited tree into compact content. */
export function fromVGNodes(nodes: readonly VGNode[], adopter: Adopter): Content {
  const items: Content[] = []
  const keys = new Set<unknown>()
  nodes.forEach((node, index) => {
    const item = nodeContent(node, adopter)
    if (item === null) return
    const key = node.key ?? node.component ?? `#${index}`
    items.push(item)
    keys.add(keys.has(key) ? `#${index}` : key)
  })
  // A lone child stays in a list if more may join it, or it would lose its nodes when they do.
  const isAlone = items.length === 1 && (typeof items[0] === 'string' || !nodes[0].parent)
  return isAlone ? items[0] : items.length ? new List(items, [...keys]) : null
}
