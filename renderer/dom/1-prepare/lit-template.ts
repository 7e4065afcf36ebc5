import {
  namespaceInside,
  namespaceOf,
  VOID_ELEMENTS,
  type Namespace,
} from '../../../interpreter/vdom/html-names.js'
import type { Binding, Shape, ShapeElement, ShapeNode } from '../../../interpreter/vdom/shape.js'
import { NAMESPACE_URIS } from '../browser/namespaces.js'
import { writeAttribute } from '../browser/write-attribute.js'

/** What one of lit's expressions stands for. */
export type Part = { readonly hole: number } & (
  | { readonly via: 'attribute' | 'event' | 'directive'; readonly binding: Binding }
  /**
   * `text` is all the content of an element; `child` has siblings, or no element around it.
   * The content of a `<template>` is inert: it does not go into the element itself.
   */
  | { readonly via: 'text' | 'child'; readonly namespace: Namespace; readonly isInert?: boolean }
)

/** Within one element, lower goes first: `vg-model` listens before handlers, `value` follows `type`. */
const ORDER: Partial<Record<Binding['kind'], number>> = {
  model: -1,
  control: 1,
  create: 2,
  populate: 2,
}
const rank = ({ kind }: Binding): number => ORDER[kind] ?? 0

/**
 * A shape, as lit needs it.
 *
 * lit reads its strings with the HTML parser, which would move, add and drop elements. So the strings
 * are only a flat row of stand-ins, one for each element or comment, that say which has what
 * binding. What lit clones is `prototype`, which is built node by node and so is exactly the shape.
 *
 * Both ends of the prototype are elements or comments, which `normalize()` cannot merge away.
 */
export class LitTemplate {
  readonly prototype = document.createElement('template').content
  readonly strings: TemplateStringsArray
  readonly parts: Part[] = []
  readonly #strings = ['']

  constructor({ nodes }: Shape, namespace: Namespace) {
    if (!nodes.length || typeof nodes[0] === 'string') this.#addComment(this.prototype)
    this.#addNodes(this.prototype, nodes, namespace)
    if (nodes.length && typeof nodes.at(-1) !== 'object') this.#addComment(this.prototype)
    this.strings = Object.assign(this.#strings, { raw: this.#strings })
  }

  #write(text: string, part?: Part): void {
    this.#strings[this.#strings.length - 1] += text
    if (!part) return
    this.#strings.push('')
    this.parts.push(part)
  }

  #addComment(parent: Node, part?: Part): void {
    parent.appendChild(this.prototype.ownerDocument.createComment(''))
    this.#write(part ? '' : '<!---->', part)
  }

  #addNodes(parent: Node, nodes: readonly ShapeNode[], namespace: Namespace): void {
    nodes.forEach((node, index) => {
      if (typeof node === 'object') return this.#addElement(parent, node, namespace)
      if (typeof node === 'number')
        return this.#addComment(parent, { via: 'child', hole: node, namespace })
      // A hole ends at the next node, which therefore must not be text.
      if (typeof nodes[index - 1] === 'number') this.#addComment(parent)
      parent.appendChild(this.prototype.ownerDocument.createTextNode(node))
    })
  }

  #addElement(parent: Node, shape: ShapeElement, context: Namespace): void {
    const { name, attributes, children } = shape
    const own = shape.namespace ?? namespaceOf(name, context)
    const element = this.prototype.ownerDocument.createElementNS(NAMESPACE_URIS[own], name)
    parent.appendChild(element)
    // A range clamps its value to the limits that it has so far.
    for (const [key, text] of [...attributes].sort(
      ([a], [b]) => +(a === 'value') - +(b === 'value'),
    )) {
      writeAttribute(element, key, text)
    }

    this.#write('<br')
    const taken = new Set<string>()
    for (const binding of shape.bindings.toSorted((a, b) => rank(a) - rank(b))) {
      const { kind, hole } = binding
      const written = kind === 'listener' ? `@${binding.name}` : binding.name
      // The parser drops a repeated name, and lit knows nothing of namespaces.
      const isPlain = /^@?[a-z][\w-]*$/i.test(written) && !taken.has(written.toLowerCase())
      const isLits =
        isPlain &&
        (kind === 'listener' || kind === 'attribute') &&
        !/^(srcdoc|style)$/.test(written)
      if (isLits) taken.add(written.toLowerCase())
      const via = !isLits ? 'directive' : kind === 'listener' ? 'event' : 'attribute'
      this.#write(isLits ? ` ${written}=` : ' ', { via, hole, binding })
    }

    const namespace = namespaceInside(name, own)
    const [first] = children
    const isVoid = own === 'html' && VOID_ELEMENTS.has(name)
    const isOneHole = children.length === 1 && typeof first === 'number'
    if (isOneHole && !isVoid)
      this.#write(' .textContent=', {
        via: 'text',
        hole: first,
        namespace,
        isInert: name === 'template',
      })
    this.#write('>')
    if (!isOneHole) this.#addNodes(element, children, namespace)
  }
}

const cache: Record<Namespace, WeakMap<Shape, LitTemplate>> = {
  html: new WeakMap(),
  svg: new WeakMap(),
  math: new WeakMap(),
}

export function litTemplateFor(shape: Shape, namespace: Namespace): LitTemplate {
  let template = cache[namespace].get(shape)
  if (!template) cache[namespace].set(shape, (template = new LitTemplate(shape, namespace)))
  return template
}
