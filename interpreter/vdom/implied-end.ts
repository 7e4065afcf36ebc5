import { BLOCK_ELEMENTS, STANDARD_ELEMENTS, TABLE_PARTS } from './html-names.js'

export const HEAD_CONTENT = /^(base|link|meta|title|noscript|script|style|template)$/

const TABLE_SECTIONS = ['caption', 'colgroup', 'col', 'thead', 'tbody', 'tfoot']
const HEADINGS = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6']

type Rule = [open: string[], endedBy: string[]]

/** Elements whose end tag HTML lets authors omit, and the start tags that end them. */
const OPTIONAL_ENDS: Rule[] = [
  [['p'], [...BLOCK_ELEMENTS, 'dir', 'listing', 'plaintext', 'xmp']],
  [['li'], ['li']],
  [
    ['dt', 'dd'],
    ['dt', 'dd'],
  ],
  [
    ['rb', 'rt', 'rp'],
    ['rb', 'rt', 'rp', 'rtc'],
  ],
  [['rtc'], ['rb', 'rtc']],
  [['option'], ['option', 'optgroup', 'hr']],
  [['optgroup'], ['optgroup', 'hr']],
  [['colgroup'], TABLE_PARTS.filter((name) => name !== 'col')],
  [['thead', 'tbody', 'tfoot'], TABLE_SECTIONS],
  [['tr'], ['tr', ...TABLE_SECTIONS]],
  [['caption', 'td', 'th'], TABLE_PARTS],
  [['head'], [...STANDARD_ELEMENTS].filter((name) => !HEAD_CONTENT.test(name))],
  [['html', 'body'], []],
]

/** These need their end tag, but HTML's parser ends them all the same. */
const FORCED_ENDS: Rule[] = [
  [['a'], ['a']],
  [['button'], ['button']],
  [['nobr'], ['nobr']],
  [['select'], ['select', 'input']],
  [HEADINGS, HEADINGS],
]

const ENDED_BY = new Map(
  [...OPTIONAL_ENDS, ...FORCED_ENDS].flatMap(([open, endedBy]) =>
    open.map((name) => [name, endedBy]),
  ),
)

export function isEndedBy(open: string, next: string): boolean {
  return ENDED_BY.get(open)?.includes(next) ?? false
}

export function mayOmitEndTag(name: string): boolean {
  return OPTIONAL_ENDS.some(([open]) => open.includes(name))
}
