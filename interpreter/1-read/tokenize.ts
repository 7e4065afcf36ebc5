import { Tokenizer, type TokenizerCallbacks } from 'htmlparser2'
import type { SourceFile } from '../errors/source-file.js'
import { fault } from '../errors/vugu-error.js'
import { TEXT_ONLY, VOID_ELEMENTS } from '../vdom/html-names.js'
import { ForeignContent } from './foreign-content.js'
import {
  attributeOf,
  isNamed,
  type ParsedAttribute,
  type ParsedElement,
  type ParsedNode,
} from './nodes.js'

export interface EndTag {
  type: 'end-tag'
  name: string
  start: number
  end: number
}

/** An element stands for its start tag: it has no children yet. */
export type Token = ParsedNode | EndTag

/** For a file's text, gives the offset of the `}}` that ends the code beginning at an offset, or -1. */
export type InterpolationEnds = (text: string) => (start: number) => number

const CDATA_START = '<![CDATA['

/** Collects htmlparser2's callbacks into tokens, and keeps it out of `{{ }}` and CDATA. */
class TokenCollector {
  readonly tokens: Token[] = []
  readonly #source: SourceFile
  readonly #text: string
  readonly #foreign = new ForeignContent()
  /** The start tag that is being read. */
  #tag?: ParsedElement
  #attribute!: ParsedAttribute
  /** An attribute of that tag whose value ends in `=`, as one that lacks its quote does. */
  #runaway?: ParsedAttribute
  /** The open element whose content is not markup. */
  #rawText?: ParsedElement
  /** The open `vg-pre` element, and how many of its name are open. */
  #verbatim?: { tag: ParsedElement; name: string; depth: number }
  /** The end of the last token. */
  #position = 0

  constructor(source: SourceFile) {
    this.#source = source
    this.#text = source.text
  }

  run(interpolationEnds: InterpolationEnds): Token[] {
    const text = this.#text
    // The other callbacks are for entities and XML, both of which are turned off.
    const callbacks = this as unknown as TokenizerCallbacks
    const tokenizer = new Tokenizer(
      { decodeEntities: false, recognizeSelfClosing: true },
      callbacks,
    )
    const endOfCode = interpolationEnds(text)
    let written = 0
    const feedTo = (end: number): void => tokenizer.write(text.slice(written, (written = end)))
    // Blanks keep the tokenizer's offsets true while it never sees what has been read here.
    const skipRead = (): void => {
      tokenizer.write(' '.repeat(this.#position - written))
      written = this.#position
    }

    for (const { 0: opener, index: open } of text.matchAll(/{{|<!\[CDATA\[/g)) {
      if (open < written) continue
      if (opener === CDATA_START) {
        feedTo(open)
        if (this.#position === open && this.#readCData(open)) skipRead()
        continue
      }
      feedTo(open + 2)
      const inText = this.#position === written && this.tokens.at(-1)?.type === 'text'
      if (!inText || this.#verbatim || isNamed(this.#rawText, 'script')) continue

      const close = endOfCode(written)
      const end = close < 0 ? written : close + 2
      this.#dropOpeningBraces()
      this.#add({ type: 'interpolation', value: text.slice(written, end - 2), start: open, end })
      if (close < 0) break
      skipRead()
    }
    feedTo(text.length)
    tokenizer.end()
    this.#checkEnd()
    return this.tokens
  }

  /** CDATA is text in SVG and MathML. In HTML it is a comment up to the first `>`, or part of raw text. */
  #readCData(open: number): boolean {
    const isText = this.#foreign.isCurrent
    if (!isText && this.#rawText) return false
    const closer = isText ? ']]>' : '>'
    const end = this.#text.indexOf(closer, open)
    if (end < 0) throw this.#unterminated(open, CDATA_START, ']]>')
    const start = open + (isText ? CDATA_START : '<!').length
    const value = this.#text.slice(start, end)
    this.tokens.push(
      isText
        ? { type: 'text', value, start, end, isCData: true }
        : { type: 'comment', value, start: open, end: end + 1 },
    )
    this.#position = end + closer.length
    return true
  }

  #dropOpeningBraces(): void {
    const last = this.tokens.pop()!
    this.#position = last.start
    this.ontext(last.start, last.end - 2)
  }

  #add(token: Token): void {
    this.tokens.push(token)
    this.#position = token.end
  }

  #checkEnd(): void {
    const last = this.#tag?.attributes.at(-1)
    if (last && !last.end && /["']/.test(this.#text[last.valueStart - 1]))
      throw this.#unquoted(last)
    if (this.#tag) throw this.#unterminated(this.#tag.start, `<${this.#tag.name}`)
    // Where an end tag is implied is known too late to tell which `{{` are text.
    const unclosed = this.#rawText ?? this.#verbatim?.tag
    if (unclosed) {
      // A script or style may run to the end of the file, unless it swallows markup on the way.
      const markup = isNamed(unclosed, 'script') ? /<\/\w+>?\s*$/ : /<\/|<script/i
      if (!this.#verbatim && !markup.test(this.#text.slice(unclosed.end))) return
      throw this.#unterminated(unclosed.start, `<${unclosed.name}>`, `</${unclosed.name}>`)
    }
    const rest = this.#text.slice(this.#position)
    const lost = /<\/?\w+/.exec(rest)
    if (lost) throw this.#unterminated(this.#position + lost.index, lost[0])
  }

  #unterminated(offset: number, opener: string, closer = '>'): Error {
    return fault('unterminated-tag', this.#source.at(offset), opener, closer)
  }

  #unquoted({ start, name }: ParsedAttribute): Error {
    return fault('unterminated-quote', this.#source.at(start), name)
  }

  /**
   * htmlparser2 asks this before it reads an element's content as raw text. Here `iframe`, `noembed`,
   * `noframes`, `xmp` and `plaintext` hold markup, and so may a component called `Title` or `TextArea`.
   */
  isInForeignContext(): boolean {
    const name = this.#position + this.#text.slice(this.#position).search(/(?<=<)\w/)
    return /^(Title|Text[aA]rea|[iI][fF]|[nN][oO]|[xX]|[pP][lL])/.test(
      this.#text.slice(name, name + 8),
    )
  }

  ontext(from: number, end: number): void {
    let start = Math.max(from, this.#position)
    // A tag's name that the end of the file cuts off is given as text.
    const isName = start > this.#position && this.#text[start - 1] === '<'
    if (start >= end || this.#tag || isName) return
    const last = this.tokens.at(-1)
    if (last?.type === 'text' && last.end === start) start = this.tokens.pop()!.start
    this.#add({ type: 'text', value: this.#text.slice(start, end), start, end })
  }

  onopentagname(start: number, end: number): void {
    const name = this.#text.slice(start, end)
    this.#tag = { type: 'element', name, attributes: [], children: [], start: start - 1, end }
    if (/[<"'=]/.test(name)) throw this.#unterminated(start - 1, `<${name.split(/[<"'=]/)[0]}`)
  }

  onattribname(start: number, end: number): void {
    const tag = this.#tag!
    const name = this.#text.slice(start, end)
    this.#attribute = { name, value: '', valueStart: end, start, end: 0 }
    if (/["'<]/.test(name)) {
      // A value that lacks its quote runs on to the next one, and what follows is read as names.
      const runaway = this.#runaway
      if (!runaway && name.includes('<')) throw this.#unterminated(tag.start, `<${tag.name}`)
      if (!runaway && /^["']+$/.test(name)) return
      throw this.#unquoted(runaway ?? tag.attributes.at(-1) ?? this.#attribute)
    }
    tag.attributes.push(this.#attribute)
  }

  onattribdata(start: number, end: number): void {
    if (!this.#attribute.value) this.#attribute.valueStart = start
    this.#attribute.value += this.#text.slice(start, end)
  }

  onattribend(_quote: unknown, end: number): void {
    this.#attribute.end = end
    if (/=\s*$/.test(this.#attribute.value)) this.#runaway = this.#attribute
  }

  onopentagend(last: number): void {
    const tag = this.#finishTag(last)
    const name = tag.name.toLowerCase()
    if (TEXT_ONLY.test(name) && !/^(Title|Text[aA]rea)$/.test(tag.name)) this.#rawText = tag
    if (!VOID_ELEMENTS.has(name)) this.#foreign.start(name)
    if (this.#verbatim) this.#verbatim.depth += Number(name === this.#verbatim.name)
    else if (attributeOf(tag, 'vg-pre') && !VOID_ELEMENTS.has(name))
      this.#verbatim = { tag, name, depth: 1 }
  }

  onselfclosingtag(last: number): void {
    const { name, end } = this.#finishTag(last)
    this.#add({ type: 'end-tag', name, start: end, end })
  }

  #finishTag(last: number): ParsedElement {
    const tag = this.#tag!
    this.#tag = this.#runaway = undefined
    tag.end = last + 1
    this.#add(tag)
    return tag
  }

  onclosetag(start: number, nameEnd: number): void {
    const name = this.#text.slice(start, nameEnd)
    const end = this.#text.indexOf('>', nameEnd) + 1 || this.#text.length
    if (this.#text.slice(start, end).includes('<'))
      throw this.#unterminated(start - 2, `</${name.split('<')[0]}`)
    this.#rawText = undefined
    this.#foreign.end(name.toLowerCase())
    if (this.#verbatim?.name === name.toLowerCase() && !--this.#verbatim.depth) {
      this.#verbatim = undefined
    }
    this.#add({ type: 'end-tag', name, start: start - 2, end })
  }

  oncomment(from: number, last: number, closerLength: number): void {
    const start = this.#text.lastIndexOf('<', from - 1)
    if (last >= this.#text.length) throw this.#unterminated(start, '<!--', '-->')
    const value = this.#text.slice(from, last - closerLength)
    this.#add({ type: 'comment', value, start, end: last + 1 })
  }

  oncdata(from: number, last: number, closerLength: number): void {
    this.oncomment(from, last, closerLength)
  }

  ondeclaration(from: number, last: number): void {
    this.#add({
      type: 'doctype',
      value: this.#text.slice(from, last),
      start: from - 2,
      end: last + 1,
    })
  }

  onend(): void {}
}

export function tokenize(source: SourceFile, ends: InterpolationEnds): Token[] {
  return new TokenCollector(source).run(ends)
}
