/**
 * A tag's output replaces its children. Yet htmx and Turbo save a page as it stands and put that
 * back, and `cloneNode` copies it. So the output says that it is one, and holds the children:
 *
 *     <my-card><p><!--[my-card-->shown<!--my-card]--></p><!--vugu--></my-card>
 *
 * While a slot is not shown, a copy of it follows the last comment, in a `<template>`.
 */
import { sameItems } from '../../interpreter/vdom/same-items.js'
import { contentOf, documentOf, isElementNode, native } from '../../renderer/dom/browser/native.js'

const MARK = 'vugu'

const isComment = (node: Node, text: string): boolean =>
  native(node).nodeType === Node.COMMENT_NODE && node.nodeValue === text

/** The nodes of a slot, between the comments that they can be found by. */
export function bracketed(nodes: Node[], { localName }: Element): Node[] {
  return [new Comment(`[${localName}`), ...nodes, new Comment(`${localName}]`)]
}

function collect(parent: Node, tag: string, found: Node[]): Node[] {
  let isInside = false
  for (const node of native(parent).childNodes) {
    if (isComment(node, isInside ? `${tag}]` : `[${tag}`)) isInside = !isInside
    else if (isInside) found.push(node)
    else if (isElementNode(node)) collect(contentOf(node), tag, found)
  }
  return found
}

/** The children that the page gave to a tag that shows no component yet. */
export function firstChildren(element: Element): Node[] {
  const nodes = [...element.childNodes]
  const isOutput = nodes.some((node) => isComment(node, MARK))
  return isOutput ? collect(element, element.localName, []) : nodes
}

/** Keeps the mark, and the copies of hidden slots, at the end of a tag's output. */
export class OutputMark {
  readonly #mark = new Comment(MARK)
  readonly #copies: HTMLTemplateElement
  #hidden: Node[][] = []

  constructor(readonly element: Element) {
    this.#copies = native(documentOf(element)).createElement('template')
  }

  update(slots: readonly Node[][]): void {
    const { element } = this
    const hidden = slots.filter(([first]) => !element.contains(first))
    if (this.#mark.parentNode !== element) element.append(this.#mark)
    else if (sameItems(hidden, this.#hidden)) return
    this.#hidden = hidden

    const { content } = this.#copies
    content.replaceChildren(
      ...hidden.flat().map((node) => content.ownerDocument.importNode(node, true)),
    )
    if (hidden.length) element.append(this.#copies)
    else this.#copies.remove()
  }
}
