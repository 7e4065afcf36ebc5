import { Block, List, Outlet, PageNodes, type Content } from '../../../interpreter/vdom/content.js'
import type { Namespace } from '../../../interpreter/vdom/html-names.js'
import { Markup } from '../../../interpreter/vdom/markup.js'
import { trusted } from '../browser/trusted-types.js'
import { createView, unwrap } from './create-view.js'
import { KeyedList } from './keyed-list.js'
import type { Stage } from './stage.js'
import type { View } from './view.js'

function parseMarkup(markup: Markup, namespace: Namespace): DocumentFragment {
  const template = document.createElement('template')
  const { content } = template
  const text = markup.HTML()
  template.innerHTML = trusted('createHTML', namespace === 'html' ? text : `<${namespace}>${text}`)
  if (namespace !== 'html') content.firstChild!.replaceWith(...content.firstChild!.childNodes)
  return content
}

/**
 * A stretch of the DOM that shows the content of one hole. It is known by the nodes around it and
 * not by those in it, so it goes on working when outside code merges or replaces its text.
 */
export class Region {
  /** Set while its element is being created, when anything in it is the work of `vg-js-create`. */
  isNew = false
  #content: Content | undefined
  #view?: View | KeyedList

  /** With a `start`, it lies between two siblings. Without, it is all of `container`. */
  constructor(
    readonly stage: Stage,
    readonly namespace: Namespace,
    readonly container: ParentNode | null,
    readonly start: Node | null = null,
    readonly end: Node | null = null,
  ) {}

  get parent(): ParentNode {
    return this.container ?? this.start!.parentNode!
  }

  get #first(): ChildNode | null {
    return this.start ? this.start.nextSibling : this.container!.firstChild
  }

  set(wrapped: Content): void {
    let content = unwrap(wrapped)
    if (typeof content === 'number') content = `${content}`
    const old = this.#content
    this.#content = content
    if (content === old || this.#view?.update(content)) return
    if (content instanceof Markup && old instanceof Markup && content.HTML() === old.HTML()) return

    const first = this.#first
    const isOneText =
      first !== this.end && first?.nodeType === Node.TEXT_NODE && first.nextSibling === this.end
    if (isOneText && content && typeof content === 'string' && !(old instanceof PageNodes)) {
      first.nodeValue = content
      return
    }
    if (!this.isNew) this.clear()
    this.#view = this.#fill(content)
  }

  /** Removes everything, in one write. */
  clear(): void {
    const first = this.#first
    if (!first || first === this.end) return
    if (this.container) return this.container.replaceChildren()
    if (first.nextSibling === this.end) return first.remove()
    const range = document.createRange()
    range.selectNodeContents(this.parent)
    range.setStartBefore(first)
    if (this.end) range.setEndBefore(this.end)
    range.deleteContents()
  }

  #fill(content: Exclude<Content, number>): View | KeyedList | undefined {
    const { parent, end, namespace } = this
    if (content instanceof Block || content instanceof Outlet) {
      return createView(content, this.stage, namespace, parent, end)
    }
    if (content instanceof List) return new KeyedList(this, content)
    if (content instanceof Markup) parent.insertBefore(parseMarkup(content, namespace), end)
    else if (content instanceof PageNodes) {
      for (const node of content.nodes) parent.insertBefore(node as Node, end)
    } else if (content) parent.insertBefore(document.createTextNode(content), end)
  }
}
