import {
  namespaceInside,
  namespaceOf,
  VOID_ELEMENTS,
  type Namespace,
} from '../../../interpreter/vdom/html-names.js'
import type { Binding, Shape, ShapeElement, ShapeNode } from '../../../interpreter/vdom/shape.js'
import { NAMESPACE_URIS, type ContentNamespace } from '../browser/namespaces.js'
import { native } from '../browser/native.js'
import { sinkKind } from '../browser/trusted-types.js'
import { writeAttribute } from '../browser/write-attribute.js'
import { needsFinishing } from './finish-element.js'
import { compileTemplate, type CompiledTemplate, type LitPart } from './lit-internals.js'

/** What one of lit's expressions stands for. */
type Role = { readonly hole: number } & (
  | { readonly via: 'attribute' | 'event' | 'directive'; readonly binding: Binding }
  /** `text` is all the content of an element that lit may write text into; `region` any other. */
  | { readonly via: 'text' | 'region'; readonly namespace: ContentNamespace }
  /** No hole: see `needsFinishing`. */
  | { readonly via: 'finish' }
)

/** The same, with its node in the template. */
export type Part = Role & { readonly node: Node }

/** Within one element, lower goes first: `vg-model` listens before handlers, `value` follows `type`. */
const ORDER: Partial<Record<Binding['kind'], number>> = {
  model: -1,
  control: 1,
  create: 2,
  populate: 2,
}
const rank = ({ kind }: Binding): number => ORDER[kind] ?? 0

/** A browser that runs scripts reads the content of these as text, so nothing in them loads. */
const NEVER_SHOWN = /^(noscript|iframe|noembed|noframes)$/

const shownIn = (namespace: ContentNamespace, nodes: readonly ShapeNode[]): readonly ShapeNode[] =>
  namespace === 'none' ? nodes.filter((node) => typeof node !== 'object') : nodes

/** Whether code is handed the element, and so may move it anywhere. */
const isLent = ({ bindings }: ShapeElement): boolean =>
  bindings.some(({ kind }) => kind === 'create' || kind === 'populate')

/** lit's own parts call an element's methods plainly, and know nothing of namespaces or policies. */
function routeOf({ kind, name }: Binding, element: string): 'attribute' | 'event' | 'directive' {
  if (element === 'form' || element === 'source' || !name) return 'directive'
  if (kind === 'listener') return 'event'
  const isSpecial = /^style$|:/.test(name) || sinkKind(element, name)
  // The constructor of a custom element may have added classes already.
  const isShared = name === 'class' && element.includes('-')
  return kind === 'attribute' && !isSpecial && !isShared ? 'attribute' : 'directive'
}

/**
 * A shape, as lit needs it. Its nodes are built one by one, and so are exactly the shape. At both
 * ends are comments or elements that stay where they are, so that neither `normalize()` nor a library
 * that moves an element can lose an instance its bounds.
 */
export class LitTemplate {
  readonly compiled: CompiledTemplate
  readonly content: DocumentFragment
  readonly parts: Part[] = []
  readonly #litParts: LitPart[] = []
  readonly #document: Document

  constructor(shape: Shape, namespace: ContentNamespace) {
    const nodes = shownIn(namespace, shape.nodes)
    const template = native(globalThis.document).createElement('template')
    const content = (this.content = template.content)
    const last = nodes.at(-1)
    this.#document = content.ownerDocument
    if (!nodes.length || typeof nodes[0] === 'string') this.#addComment(content)
    this.#addNodes(content, nodes, namespace)
    if (nodes.length && (typeof last !== 'object' || isLent(last))) this.#addComment(content)
    this.compiled = compileTemplate(template, this.#litParts.splice(0))
  }

  #addPart(role: Role, litPart: LitPart): void {
    this.parts.push({ ...role, node: litPart.node })
    this.#litParts.push(litPart)
  }

  #addComment(parent: Node): Comment {
    return native(parent).appendChild(this.#document.createComment(''))
  }

  #addNodes(parent: Node, nodes: readonly ShapeNode[], namespace: ContentNamespace): void {
    nodes.forEach((node, index) => {
      if (typeof node === 'object') return this.#addElement(parent, node, namespace as Namespace)
      if (typeof node === 'number') {
        return this.#addPart(
          { via: 'region', hole: node, namespace },
          { node: this.#addComment(parent) },
        )
      }
      // A hole ends at the next node, which therefore must not be text.
      if (typeof nodes[index - 1] === 'number') this.#addComment(parent)
      native(parent).appendChild(this.#document.createTextNode(node))
    })
  }

  #addElement(parent: Node, shape: ShapeElement, context: Namespace): void {
    const { name, attributes } = shape
    const own = shape.namespace ?? namespaceOf(name, context)
    const is = attributes.get('is')
    const node = this.#document.createElementNS(NAMESPACE_URIS[own], name, is ? { is } : {})
    if (isLent(shape)) this.#addComment(parent)
    native(parent).appendChild(node)
    // A range clamps its value to the limits that it has so far.
    const inOrder = [...attributes].sort(([a], [b]) => +(a === 'value') - +(b === 'value'))
    for (const [key, text] of inOrder) writeAttribute(node, key, text, true)

    for (const binding of shape.bindings.toSorted((a, b) => rank(a) - rank(b))) {
      const via = routeOf(binding, name)
      const type = via === 'directive' ? undefined : via
      this.#addPart({ via, hole: binding.hole, binding }, { node, type, name: binding.name })
    }

    const isHTML = own === 'html'
    const namespace = isHTML && NEVER_SHOWN.test(name) ? 'none' : namespaceInside(name, own)
    const children = isHTML && VOID_ELEMENTS.has(name) ? [] : shownIn(namespace, shape.children)
    const hole = children.length === 1 && typeof children[0] === 'number' ? children[0] : undefined
    if (hole !== undefined) {
      // A template's content goes beside it, and a script's `textContent` is subject to Trusted Types.
      if (/^(template|script)$/.test(name))
        this.#addPart({ via: 'region', hole, namespace }, { node })
      else
        this.#addPart(
          { via: 'text', hole, namespace },
          { node, type: 'property', name: 'textContent' },
        )
    }
    if (needsFinishing(shape)) this.#addPart({ via: 'finish', hole: -1 }, { node })
    if (hole === undefined) this.#addNodes(node, children, namespace)
  }
}

const cache: Record<ContentNamespace, WeakMap<Shape, LitTemplate>> = {
  html: new WeakMap(),
  svg: new WeakMap(),
  math: new WeakMap(),
  none: new WeakMap(),
}

export function litTemplateFor(shape: Shape, namespace: ContentNamespace): LitTemplate {
  let template = cache[namespace].get(shape)
  if (!template) cache[namespace].set(shape, (template = new LitTemplate(shape, namespace)))
  return template
}
