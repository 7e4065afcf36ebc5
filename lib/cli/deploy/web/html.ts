// A page as a browser reads it, with offsets, so that it can be edited and otherwise stay as written.
import { Parser } from 'htmlparser2'
import type { SourceFile } from '../../../../interpreter/errors/source-file.js'

export interface Attribute {
  readonly name: string
  /** With its character references decoded. */
  readonly value: string
  readonly start: number
  readonly end: number
}

export class HtmlElement {
  contentEnd: number
  end: number

  constructor(
    readonly name: string,
    readonly attributes: readonly Attribute[],
    readonly parent: HtmlElement | undefined,
    readonly start: number,
    readonly contentStart: number,
  ) {
    this.contentEnd = this.end = contentStart
  }

  /** Where one more attribute can go. */
  get attributesEnd(): number {
    return this.attributes.at(-1)?.end ?? this.start + 1 + this.name.length
  }

  get(name: string): string | undefined {
    return this.attributes.find((attribute) => attribute.name === name)?.value
  }

  isLink(rel: string): boolean {
    return this.name === 'link' && !!this.get('rel')?.toLowerCase().split(/\s+/).includes(rel)
  }

  isScript(type: string): boolean {
    return this.name === 'script' && (this.get('type')?.trim().toLowerCase() ?? '') === type
  }

  /** The nearest element around it that passes a test. */
  within(test: (outer: HtmlElement) => boolean): HtmlElement | undefined {
    let outer = this.parent
    while (outer && !test(outer)) outer = outer.parent
    return outer
  }
}

const OF_THE_HEAD = /^(html|head|base|link|meta|noscript|script|style|template|title)$/

export class Html {
  /** In the order of the source. */
  readonly elements: HtmlElement[] = []
  /** Where the head ends, whether or not its tags are written. */
  readonly headEnd: number

  constructor(readonly source: SourceFile) {
    const { elements } = this
    let open: HtmlElement | undefined
    let attributes: Attribute[] = []
    let headEnd: number | undefined
    const isAtTop = (): boolean => !open || /^(html|head)$/.test(open.name)
    const parser: Parser = new Parser({
      onattribute(name, value) {
        attributes.push({ name, value, start: parser.startIndex, end: parser.endIndex })
      },
      onopentag(name) {
        if (isAtTop() && !OF_THE_HEAD.test(name)) headEnd ??= parser.startIndex
        open = new HtmlElement(name, attributes, open, parser.startIndex, parser.endIndex + 1)
        elements.push(open)
        attributes = []
      },
      ontext(text) {
        if (isAtTop() && text.trim()) headEnd ??= parser.startIndex
      },
      onclosetag(name, isImplied) {
        if (!open) return
        open.contentEnd = Math.max(open.contentStart, parser.startIndex)
        open.end = isImplied ? open.contentEnd : parser.endIndex + 1
        if (name === 'head' || name === 'html') headEnd ??= open.contentEnd
        open = open.parent
      },
    })
    parser.end(source.text)
    this.headEnd = headEnd ?? source.text.length
  }

  /** Those that are in the document, and not in a `<template>`. */
  get live(): HtmlElement[] {
    return this.elements.filter((element) => !element.within(({ name }) => name === 'template'))
  }

  contentOf({ contentStart, contentEnd }: HtmlElement): string {
    return this.source.text.slice(contentStart, contentEnd)
  }
}
