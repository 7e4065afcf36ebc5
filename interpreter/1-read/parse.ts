import type { SourceFile } from '../errors/source-file.js'
import { fault } from '../errors/vugu-error.js'
import { VOID_ELEMENTS } from '../vdom/html-names.js'
import { isEndedBy, mayOmitEndTag } from '../vdom/implied-end.js'
import { isBlank, isNamed, isPascalCase, type ParsedDocument, type ParsedElement } from './nodes.js'
import { tokenize, type EndTag, type InterpolationEnds, type Token } from './tokenize.js'

export const MAX_FILE_SIZE = 5 * 1024 * 1024
const MAX_NESTING = 500

/** A start tag inside one of these cannot end an element outside it. */
const FENCES = /^(ul|ol|menu|dl|table|select)$/

const lowerName = (tag: { name: string }): string => tag.name.toLowerCase()

/** Pairs each end tag with the nearest open element of its name. One without a pair is stray. */
function matchEndTags(tokens: Token[]): Map<EndTag, ParsedElement> {
  const pairs = new Map<EndTag, ParsedElement>()
  const open: ParsedElement[] = []
  const openCount = new Map<string, number>()
  const count = (tag: ParsedElement, change: number): unknown =>
    openCount.set(lowerName(tag), (openCount.get(lowerName(tag)) ?? 0) + change)

  for (const token of tokens) {
    if (token.type !== 'element' && token.type !== 'end-tag') continue
    // `<Link>` may be a component, so an end tag still counts for it.
    if (VOID_ELEMENTS.has(lowerName(token)) && !isPascalCase(token.name)) continue
    if (token.type === 'element') {
      open.push(token)
      count(token, 1)
    } else if (openCount.get(lowerName(token))) {
      let element
      do count((element = open.pop()!), -1)
      while (lowerName(element) !== lowerName(token))
      pairs.set(token, element)
    }
  }
  return pairs
}

/** How many of the open elements stay open when `next` starts. Only unclosed ones can end. */
function depthFor(next: string, open: ParsedElement[], closed: Set<ParsedElement>): number {
  // An unclosed root must not swallow the file's script and styles.
  const isAsset = next === 'script' || next === 'style'
  if (isAsset && !open.some((element) => closed.has(element) || lowerName(element) === 'html'))
    return 0

  let depth = open.length
  for (let index = depth - 1; index >= 0 && !closed.has(open[index]); index--) {
    const name = lowerName(open[index])
    if (isEndedBy(name, next)) depth = index
    if (FENCES.test(name)) break
  }
  return depth
}

/** `onUnclosed` is told of each element that lacks an end tag which HTML requires. */
export function parseSource(
  source: SourceFile,
  ends: InterpolationEnds,
  onUnclosed?: (element: ParsedElement) => void,
): ParsedDocument {
  const { length } = source.text
  if (length > MAX_FILE_SIZE) throw fault('file-too-large', source.at(0))
  const tokens = tokenize(source, ends)
  const pairs = matchEndTags(tokens)
  const closed = new Set(pairs.values())

  const root: ParsedDocument = { type: 'document', children: [], start: 0, end: length }
  const open: ParsedElement[] = []
  const closeTo = (depth: number, end: number): void => {
    while (open.length > depth) open.pop()!.end = end
  }

  for (const token of tokens) {
    if (token.type === 'end-tag') {
      const element = pairs.get(token)
      if (!element) continue
      closeTo(open.lastIndexOf(element), token.start)
      element.end = token.end
      continue
    }
    if (token.type === 'element') closeTo(depthFor(lowerName(token), open, closed), token.start)
    else if (token.type === 'text' && !isBlank(token)) {
      // Text begins the body, whose start tag may be left out.
      const parent = open.at(-1)
      if (isNamed(parent, 'head') && !closed.has(parent!)) closeTo(open.length - 1, token.start)
    }
    ;(open.at(-1) ?? root).children.push(token)
    if (token.type !== 'element') continue
    if (open.length >= MAX_NESTING) throw fault('nesting-too-deep', source.at(token.start))
    if (!closed.has(token)) {
      if (VOID_ELEMENTS.has(lowerName(token))) continue
      if (!mayOmitEndTag(lowerName(token))) onUnclosed?.(token)
    }
    open.push(token)
  }
  closeTo(0, length)
  return root
}
