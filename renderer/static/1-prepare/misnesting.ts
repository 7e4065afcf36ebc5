import {
  BLOCK_ELEMENTS,
  HOLDS_NO_TEXT,
  VOID_ELEMENTS,
} from '../../../interpreter/vdom/html-names.js'
import { HEAD_CONTENT, isEndedBy } from '../../../interpreter/vdom/implied-end.js'
import type { ShapeElement } from '../../../interpreter/vdom/shape.js'

// The rules by which HTML's parser builds another tree than the one that the tags spell.

/** The parents that an element needs. Elsewhere, the parser adds one or drops the element's tags. */
const PARENTS: [child: RegExp, parents: string[]][] = [
  [/^(caption|colgroup|thead|tbody|tfoot)$/, ['table']],
  [/^col$/, ['colgroup']],
  [/^tr$/, ['tbody', 'thead', 'tfoot']],
  [/^t[dh]$/, ['tr']],
  [/^(head|body)$/, ['html']],
  [/^html$/, []],
]

const HOLDS_ONLY_TEXT = /^(script|style|textarea|title|iframe|noembed|noframes|xmp)$/

/** The elements of HTML that end the SVG or MathML around them. */
const LEAVES_FOREIGN =
  /^(b|big|blockquote|body|center|code|d[dlt]|div|em|h[1-6]|head|i|li|listing|menu|nobr|[ou]l|p|pre|ruby|s|small|span|strong|strike|su[bp]|table|tt|u|var)$/

/** No start tag inside one of these ends an element outside it. */
const MARKERS = /^(applet|caption|marquee|object|td|th)$/

export function parentsFor(name: string): string[] | undefined {
  return PARENTS.find(([child]) => child.test(name))?.[1]
}

/** Whether the parser leaves an element directly inside one of HTML. */
export function fitsIn(parent: string, { name, attributes }: ShapeElement): boolean {
  const parents = parentsFor(name)
  if (parent === 'template') return !/^(html|head|body)$/.test(name)
  if (parents) return parents.includes(parent)
  if (parent === 'head') return HEAD_CONTENT.test(name)
  if (!HOLDS_NO_TEXT.test(parent)) return !HOLDS_ONLY_TEXT.test(parent)
  const isHidden = name === 'input' && attributes.get('type')?.toLowerCase() === 'hidden'
  return (
    name === 'template' || (parent !== 'colgroup' && (isHidden || /^(script|style)$/.test(name)))
  )
}

/** In SVG and MathML no element is void, so one that has no end tag would take in what follows. */
export function fitsInForeign({ name, attributes }: ShapeElement): boolean {
  if (name === 'font') return !['color', 'face', 'size'].some((key) => attributes.has(key))
  return !LEAVES_FOREIGN.test(name) && !VOID_ELEMENTS.has(name)
}

/** Whether the children of an element of SVG or MathML are read as HTML. */
export function holdsHTML({ name, attributes }: ShapeElement, root: string): boolean {
  if (root === 'svg') return /^(foreignObject|desc|title)$/.test(name)
  if (name === 'annotation-xml') return /html/i.test(attributes.get('encoding') ?? '')
  return /^(mi|mo|mn|ms|mtext)$/.test(name)
}

/** The parts of an open `select` or `ruby` also end a parent that has nothing to do with it. */
export function isEndedByChild(parent: string, child: string, open: readonly string[]): boolean {
  if (
    open.includes('select') &&
    isEndedBy('option', child) &&
    /^(p|li|d[dt]|r[bpt]|rtc)$/.test(parent)
  )
    return true
  return (
    open.includes('ruby') && isEndedBy('rt', child) && /^(p|li|d[dt]|option|optgroup)$/.test(parent)
  )
}

/** Whether the start tag of `inner` ends `outer`, or is dropped because of it. */
export function clashes(outer: string, inner: string): boolean {
  return outer === 'form' ? inner === 'form' : isEndedBy(outer, inner)
}

/** Whether `outer` can still clash with what is inside `inner`. */
export function reachesInto(outer: string, inner: string, isForeign: boolean): boolean {
  if (inner === 'template' || clashes(outer, inner)) return false
  if (outer === 'form') return true
  if (MARKERS.test(inner)) return false
  if (outer === 'a') return true
  if (isForeign || inner === 'select') return false
  if (/^(button|nobr|ruby|select)$/.test(outer)) return true
  if (inner === 'button') return false
  const endsSearch = BLOCK_ELEMENTS.includes(inner) && !/^(address|dialog|div|p)$/.test(inner)
  return outer === 'p' || (/^(li|dd|dt)$/.test(outer) && !endsSearch)
}
