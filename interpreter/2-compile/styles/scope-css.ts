import { CSS_LITERAL } from '../../vdom/urls.js'

const SKIPPED = new RegExp(String.raw`\\[^]|${CSS_LITERAL}`, 'gi')
const PSEUDO_ELEMENT = /::|:(before|after|first-line|first-letter)(?![\w-])/i

/** The same text with comments blanked, and with literals and all inside brackets as letters. */
function mask(css: string): string {
  let depth = 0
  return css
    .replace(SKIPPED, (text) => (text.startsWith('/*') ? ' ' : 'x').repeat(text.length))
    .replace(/[^\w]/g, (character) => {
      if ('(['.includes(character)) depth++
      const masked = depth ? 'x' : character
      if (depth && ')]'.includes(character)) depth--
      return masked
    })
}

/** Makes the last compound of every selector also require `condition`, at any depth of nesting. */
export function scopeCss(css: string, condition: string): string {
  const insertions: number[] = []
  /** For each open block, whether it holds something other than rules, such as keyframes. */
  const opaque: boolean[] = []

  for (const { 1: prelude, 2: end, index } of mask(css).matchAll(/([^{};]*)([{};]|$)/g)) {
    if (end === '}') opaque.pop()
    if (end !== '{') continue
    const isInsideOpaque = opaque.at(-1) ?? false
    opaque.push(isInsideOpaque || /^\s*(@[\w-]*keyframes|--)/i.test(prelude))
    if (isInsideOpaque || /^\s*(@|--)/.test(prelude)) continue

    let start = index
    for (const selector of prelude.split(',')) {
      insertions.push(start + (PSEUDO_ELEMENT.exec(selector)?.index ?? selector.trimEnd().length))
      start += selector.length + 1
    }
  }
  return [0, ...insertions].map((from, index) => css.slice(from, insertions[index])).join(condition)
}
