import { List, PageNodes, type Content } from '../../../interpreter/vdom/content.js'
import { isSameMarkup, Markup } from '../../../interpreter/vdom/markup.js'
import { replaceAroundCaret, showOwnText, showsAlready } from '../browser/edited-text.js'
import { firstGuestIn } from '../browser/guests.js'
import type { ContentNamespace } from '../browser/namespaces.js'
import { native } from '../browser/native.js'
import { trusted } from '../browser/trusted-types.js'
import { createView, hasView, unwrap } from './create-view.js'
import type { FoundContent, Spot } from './found.js'
import { KeyedList } from './keyed-list.js'
import type { Stage } from './stage.js'
import { removeView, type View } from './view.js'

export function parseMarkup(
  markup: Markup,
  namespace: ContentNamespace,
  document: Document,
): DocumentFragment {
  const template = native(document).createElement('template')
  const { content } = template
  if (namespace === 'none') return content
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
  /** Set by hydration, until its first content has taken those nodes. Most regions never have it. */
  declare found?: FoundContent
  #content: Content | undefined
  #view?: View | KeyedList
  readonly #end: Node | null

  /** With a `start`, it lies between two siblings. Without, it is all of `container`. */
  constructor(
    readonly stage: Stage,
    readonly namespace: ContentNamespace,
    readonly container: ParentNode | null,
    readonly start: Node | null = null,
    end: Node | null = null,
  ) {
    this.#end = end
  }

  /** An empty region between two comments of its own. */
  static marked(
    stage: Stage,
    namespace: ContentNamespace,
    parent: Node,
    before: Node | null,
  ): Region {
    const [start, end] = [new Comment(), new Comment()]
    for (const marker of [start, end]) native(parent).insertBefore(marker, before)
    return new Region(stage, namespace, null, start, end)
  }

  static atStartOf(parent: ParentNode, stage: Stage): Region {
    return Region.marked(stage, 'html', parent, parent.firstChild)
  }

  get parent(): ParentNode {
    return this.container ?? this.start!.parentNode!
  }

  /** The node after it. */
  get end(): Node | null {
    return this.container ? firstGuestIn(this.container) : this.#end
  }

  get isInElement(): boolean {
    return this.container !== null || this.start!.parentElement !== null
  }

  get #first(): ChildNode | null {
    return this.start ? this.start.nextSibling : native(this.container!).firstChild
  }

  /** Where the view with this number gets its nodes, while the region is being filled. */
  spotFor(index: number): Spot {
    return this.found?.views[index] ?? this.end
  }

  set(wrapped: Content): void {
    let content = unwrap(wrapped)
    if (typeof content === 'number') content = `${content}`
    const old = this.#content
    this.#content = content
    if (this.found) return this.#takeFound(content)
    if (content === old || this.#view?.update(content)) return
    if (isSameMarkup(content, old)) return

    const { parent, stage } = this
    const isEdited = !this.#view && stage.editing && native(stage.editing).contains(parent)
    if (isEdited && this.container && showsAlready(parent as HTMLElement, content)) return

    const text = old instanceof PageNodes ? undefined : this.#loneText
    if (text && content && typeof content === 'string') {
      if (isEdited) replaceAroundCaret(text, content)
      else text.data = content
    } else {
      if (content && stage.transitions.hasGhosts) stage.transitions.cutShort({ place: this })
      if (!this.isNew) this.clear()
      this.#view = this.#fill(content)
    }
    if (!this.isNew && native(parent).nodeName === 'TEXTAREA')
      showOwnText(parent as HTMLTextAreaElement)
  }

  /** Its one node, if that is text. */
  get #loneText(): Text | undefined {
    const first = this.#first
    const isText = first && first !== this.end && native(first).nodeType === Node.TEXT_NODE
    return isText && first.nextSibling === this.end ? (first as Text) : undefined
  }

  /** Removes everything: in one write, unless something may have a transition to run. */
  clear(): void {
    const view = this.#view
    const { transitions } = this.stage
    // Other code may have moved the root element of a component elsewhere.
    if (view && 'first' in view && view.first === view.last)
      removeView(view, this.stage, { place: this })
    const first = this.#first
    if (!first || first === this.end) return
    if (transitions.isInUse) {
      const last = this.end ? native(this.end).previousSibling! : native(this.parent).lastChild!
      return removeView({ first, last }, this.stage, { place: this })
    }
    if (this.container && !this.end) return native(this.container).replaceChildren()
    if (native(first).nextSibling === this.end) return native(first).remove()
    const range = native(this.stage.document).createRange()
    range.selectNodeContents(this.parent)
    range.setStartBefore(first)
    if (this.end) range.setEndBefore(this.end)
    range.deleteContents()
  }

  /** Removes everything, and the comments at its ends. It is for a region that made those itself. */
  release(): void {
    this.clear()
    for (const marker of [this.start, this.#end]) (marker as Comment | null)?.remove()
  }

  #takeFound(content: Exclude<Content, number>): void {
    if (hasView(content) || content instanceof List) this.#view = this.#fill(content)
    this.found = undefined
  }

  #fill(content: Exclude<Content, number>): View | KeyedList | undefined {
    const { parent, end, namespace, stage } = this
    if (hasView(content)) return createView(content, stage, namespace, parent, this.spotFor(0))
    if (content instanceof List) return new KeyedList(this, content)
    const insert = (node: Node): unknown => native(parent).insertBefore(node, end)
    if (content instanceof Markup) insert(parseMarkup(content, namespace, stage.document))
    else if (content instanceof PageNodes) {
      for (const node of content.nodes as Node[]) {
        // It may still be leaving from another place.
        if (stage.transitions.isGhost(node)) stage.transitions.finish(node)
        insert(node)
      }
    } else if (content) insert(native(stage.document).createTextNode(content))
  }
}
