/** The children that a first render would give to one parent, as a flat row. */
import { cached } from '../../../interpreter/vdom/cached.js'
import { Block, List, Outlet, type Content } from '../../../interpreter/vdom/content.js'
import { Markup } from '../../../interpreter/vdom/markup.js'
import { openElement, type OpenElement } from '../../../interpreter/vdom/open.js'
import type { ShapeElement, ShapeNode } from '../../../interpreter/vdom/shape.js'
import { Presence, type Wrapper } from '../../../interpreter/vdom/wrappers.js'
import { litTemplateFor, type LitTemplate, type Part } from '../1-prepare/lit-template.js'
import { hasView, unwrap, viewable } from '../2-patch/create-view.js'
import { FoundBlock, FoundTeleport, type Found } from '../2-patch/found.js'
import { parseMarkup } from '../2-patch/region.js'
import type { ContentNamespace } from '../browser/namespaces.js'
import { contentOf, isElementNode, native } from '../browser/native.js'

/** One use of a template. */
export interface Owner {
  readonly template: LitTemplate
  readonly values: readonly unknown[]
  readonly found: FoundBlock
}

export interface ExpectedElement {
  /** The element that a render would clone. */
  readonly model: Element
  /** The bound ones too. */
  readonly attributes: ReadonlyMap<string, string>
  /** These are absent in trusted markup. */
  readonly shape?: ShapeElement
  readonly open?: OpenElement
  readonly owner?: Owner
  /** Whether `vg-show` hides it. */
  readonly isHidden: boolean
}

/** Text, a comment that the renderer needs and the HTML lacks, or an element. */
export type ExpectedNode = string | Comment | ExpectedElement

export const isExpectedElement = (node: ExpectedNode): node is ExpectedElement =>
  typeof node === 'object' && 'model' in node

type ContentPart = Extract<Part, { namespace: ContentNamespace }>

const contentParts = new WeakMap<LitTemplate, Map<Node, ContentPart>>()

/** The hole that a comment marks, or that is all the content of an element. */
function holeAt(node: Node, { template }: Owner): ContentPart | undefined {
  const index = (): Map<Node, ContentPart> =>
    new Map(template.parts.flatMap((part) => ('namespace' in part ? [[part.node, part]] : [])))
  return cached(contentParts, template, index).get(node)
}

function expectElement(
  model: Element,
  isHidden: boolean,
  shape?: ShapeElement,
  owner?: Owner,
): ExpectedElement {
  const open = shape && openElement(shape, owner!.values)
  const attributes =
    open?.attributes ?? new Map(Array.from(native(model).attributes, (a) => [a.name, a.value]))
  return { model, attributes, shape, open, owner, isHidden }
}

/** The text of the children of one of `owner`'s elements, if no binding or view needs any of them. */
export function inertTextOf(nodes: readonly ExpectedNode[], owner?: Owner): string | undefined {
  const texts = nodes.map((node) => {
    if (typeof node === 'string') return node
    if (!isExpectedElement(node) || (node.owner ?? owner) !== owner) return undefined
    const model = native(node.model)
    const isBound = owner?.template.parts.some((part) => model.contains(part.node))
    return isBound ? undefined : model.textContent
  })
  return texts.includes(undefined) ? undefined : texts.join('')
}

export class Expected {
  readonly nodes: ExpectedNode[] = []

  static childrenOf({ model, shape, owner }: ExpectedElement): ExpectedNode[] {
    const inside = new Expected()
    if (!owner) inside.#addNodes(contentOf(model), false)
    else if (!inside.#addHoleAt(model, owner, false))
      inside.#addNodes(model, false, shape!.children, owner)
    return inside.nodes
  }

  /** Adds what a region shows, and gives a record for each of its views. */
  addContent(wrapped: Content, namespace: ContentNamespace, isHidden = false): Found[] {
    const content = unwrap(wrapped)
    const views = content instanceof List ? content.items : hasView(content) ? [content] : []
    if (content instanceof Markup)
      this.#addNodes(parseMarkup(content, namespace, globalThis.document), isHidden)
    else if (typeof content !== 'object') this.nodes.push(`${content}`)
    return views.map((view) => this.#addView(viewable(view), namespace, isHidden))
  }

  #addView(
    content: Block | Outlet | Wrapper,
    namespace: ContentNamespace,
    isHidden: boolean,
  ): Found {
    while (content instanceof Outlet || content instanceof Presence) {
      isHidden ||= content instanceof Presence && !content.isShown
      content = viewable(content.content)
    }
    if (content instanceof Block) {
      const template = litTemplateFor(content.shape, namespace)
      const owner = { template, values: content.values, found: new FoundBlock() }
      this.#addNodes(template.content, isHidden, content.shape.nodes, owner)
      return owner.found
    }
    const teleport = new FoundTeleport()
    this.nodes.push(teleport.first, teleport.start)
    teleport.views = this.addContent(content.content, namespace, isHidden)
    this.nodes.push(teleport.end, teleport.last)
    return teleport
  }

  /** `shapes` are what the children of `parent` were made from. */
  #addNodes(
    parent: Node,
    isHidden: boolean,
    shapes: readonly ShapeNode[] = [],
    owner?: Owner,
  ): void {
    const elements = shapes.filter((shape) => typeof shape === 'object').values()
    for (const node of native(parent).childNodes) {
      if (isElementNode(node)) {
        this.nodes.push(expectElement(node, isHidden, elements.next().value, owner))
      } else if (node.nodeType === Node.TEXT_NODE) this.nodes.push(node.nodeValue!)
      else {
        const comment = new Comment(node.nodeValue!)
        this.nodes.push(comment)
        owner?.found.nodes.set(node, comment)
        if (owner) this.#addHoleAt(node, owner, isHidden)
      }
    }
  }

  #addHoleAt(node: Node, owner: Owner, isHidden: boolean): boolean {
    const part = holeAt(node, owner)
    if (!part) return false
    const content = owner.values[part.hole] as Content
    owner.found.views.set(part, this.addContent(content, part.namespace, isHidden))
    return true
  }
}
