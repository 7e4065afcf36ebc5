import { BLOCK_ELEMENTS } from '../vdom/html-names.js'

const ROW_GROUPS = ['thead', 'tbody', 'tfoot']
const CELLS = ['td', 'th', 'tr', ...ROW_GROUPS]

/** For each element whose end tag HTML lets authors omit, the start tags that end it. */
const ENDED_BY = new Map<string, readonly string[]>([
  ['p', BLOCK_ELEMENTS],
  ['li', ['li']],
  ['dt', ['dt', 'dd']],
  ['dd', ['dt', 'dd']],
  ['rt', ['rt', 'rp']],
  ['rp', ['rt', 'rp']],
  ['option', ['option', 'optgroup']],
  ['optgroup', ['optgroup']],
  ['caption', ['colgroup', ...CELLS]],
  ['colgroup', ['colgroup', ...CELLS]],
  ['thead', ROW_GROUPS],
  ['tbody', ROW_GROUPS],
  ['tfoot', ROW_GROUPS],
  ['tr', ['tr', ...ROW_GROUPS]],
  ['td', CELLS],
  ['th', CELLS],
  ['head', ['body']],
  ['a', ['a']],
  ['button', ['button']],
])

/** A start tag inside one of these cannot end an element outside it. */
export const FENCES = /^(ul|ol|menu|dl|table|select)$/

export function isEndedBy(open: string, next: string): boolean {
  return ENDED_BY.get(open)?.includes(next) ?? false
}
