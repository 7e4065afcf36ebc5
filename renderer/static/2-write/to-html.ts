import {
  Block,
  List,
  Outlet,
  type Content,
  type Output,
} from '../../../interpreter/vdom/content.js'
import { VOID_ELEMENTS } from '../../../interpreter/vdom/html-names.js'
import { Markup } from '../../../interpreter/vdom/markup.js'
import {
  isElement,
  openContent,
  openElement,
  type OpenElement,
  type OpenNode,
} from '../../../interpreter/vdom/open.js'
import { Presence, Wrapper } from '../../../interpreter/vdom/wrappers.js'
import { piecesOf, type Piece } from '../1-prepare/pieces.js'
import { Place } from '../1-prepare/place.js'
import { attributeHTML, escapeRawText, escapeText, startTag } from '../escape.js'
import { contextInside, type ParserContext } from '../parser-context.js'
import { assetHTML, attributesFor, cssFor } from './assets.js'
import { hiddenStyle, textOf, writeLiveState, type Chooser } from './live-state.js'

/** A block or a list that is partly written. Frames stand in for recursion, so depth is free. */
interface Frame {
  readonly parent: Frame | undefined
  /** Absent, each of the values is content. */
  readonly pieces: readonly Piece[] | undefined
  readonly values: readonly unknown[]
  readonly place: Place
  index: number
  /** Runs when the frame is written. */
  readonly close: (() => void) | undefined
}

/** The top-level nodes of content that `vg-show` hides. */
function hiddenNodes(content: Content): OpenNode[] {
  return openContent(content).flatMap((node) => {
    if (node instanceof Outlet || node instanceof Wrapper) return hiddenNodes(node.content)
    if (isElement(node)) node.attributes.set('style', hiddenStyle(node.attributes.get('style')))
    return node
  })
}

function textHTML(text: string | number, place: Place): string {
  place.checkText(text)
  return typeof text === 'string' ? escapeText(text) : `${text}`
}

class Writer {
  #html = ''
  #frame: Frame | undefined
  /** The assets that no `<head>` or `<body>` has taken yet. */
  #styles = ''
  #scripts = ''
  #context: ParserContext = 'html'
  #choose: Chooser | undefined

  constructor(readonly base?: string) {}

  write({ root, assets }: Output): string {
    for (const asset of assets) {
      if (asset.name === 'script') this.#scripts += assetHTML(asset, this.base)
      else this.#styles += assetHTML(asset, this.base)
    }

    this.#content(root, Place.TOP)
    for (let frame; (frame = this.#frame);) {
      if (frame.index === (frame.pieces ?? frame.values).length) {
        this.#frame = frame.parent
        frame.close?.()
      } else if (frame.pieces) this.#continueBlock(frame, frame.pieces)
      else this.#content(frame.values[frame.index++] as Content, frame.place)
    }
    return this.#withAssets(this.#html, 'html')
  }

  /** Writes pieces up to the end, or to the first that may need a frame of its own. */
  #continueBlock(frame: Frame, pieces: readonly Piece[]): void {
    const { values } = frame
    let written = this.#html
    while (frame.index < pieces.length) {
      const { html, node, attribute, place } = pieces[frame.index++]
      written += html
      const value = typeof node === 'number' ? (values[node] as Content) : node
      if (value === null || value === undefined) continue
      if (attribute) written += attributeHTML(attribute, value as string)
      else if (typeof value !== 'object') written += textHTML(value, place)
      else {
        this.#html = written
        if (typeof node === 'number') return this.#content(value as Content, place)
        return this.#element(openElement(node!, values), place)
      }
    }
    this.#html = written
  }

  #enter(
    pieces: Piece[] | undefined,
    values: readonly unknown[],
    place: Place,
    close?: () => void,
  ): void {
    this.#frame = { parent: this.#frame, pieces, values, place, index: 0, close }
  }

  #content(content: Content | OpenElement, place: Place): void {
    while (content instanceof Outlet) content = content.content
    if (typeof content === 'string' || typeof content === 'number')
      this.#html += textHTML(content, place)
    else if (content instanceof Block)
      this.#enter(piecesOf(content.shape, place), content.values, place)
    else if (content instanceof List) this.#enter(undefined, content.items, place)
    else if (content instanceof Markup) this.#html += content.HTML()
    else if (content instanceof Wrapper) {
      const isHidden = content instanceof Presence && !content.isShown
      this.#enter(undefined, isHidden ? hiddenNodes(content.content) : [content.content], place)
    } else if (content && isElement(content)) this.#element(content, place.enter(content.shape!))
  }

  #element(element: OpenElement, inner: Place): void {
    const { name } = element
    const context = this.#context
    const outerChoose = this.#choose
    const [content, choose] = writeLiveState(element, outerChoose)
    const children = name === 'style' ? cssFor(this.base, textOf(content)) : content
    if (name === 'html') this.#html += '<!doctype html>'
    this.#html += startTag(name, attributesFor(this.base, element.attributes))
    if (VOID_ELEMENTS.has(name)) return
    if (context === 'html' && (name === 'style' || name === 'script')) {
      this.#html += `${escapeRawText(name, textOf(children))}</${name}>`
      return
    }

    const before = this.#html
    this.#html = ''
    this.#choose = choose
    this.#context = contextInside(name, context)
    this.#enter(undefined, [children], inner, () => {
      const inside = this.#withAssets(this.#html, name)
      // The parser drops the first line feed of these.
      const spare = /^(pre|listing|textarea)$/.test(name) && inside[0] === '\n' ? '\n' : ''
      this.#html = `${before}${spare}${inside}</${name}>`
      this.#context = context
      this.#choose = outerChoose
    })
  }

  /** Styles end the head and scripts end the body. Failing that, they go around the markup. */
  #withAssets(inside: string, parent: string): string {
    if (parent === 'head' || parent === 'html') {
      inside = parent === 'head' ? inside + this.#styles : this.#styles + inside
      this.#styles = ''
    }
    if (parent === 'body' || parent === 'html') {
      inside += this.#scripts
      this.#scripts = ''
    }
    return inside
  }
}

/** The output of a build as HTML. In its styles and assets, `file:` URLs are made relative to `base`. */
export function toHTML(output: Output, base?: string): string {
  return new Writer(base).write(output)
}
