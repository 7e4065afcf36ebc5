const COMMENT = String.raw`/\*[^]*?(?:\*/|$)`
const STRING = String.raw`"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'`

/** Comments, strings and unquoted URLs: the places in CSS where punctuation means nothing. */
export const CSS_LITERAL = String.raw`${COMMENT}|${STRING}|url\([^"'()]*\)`

const REFERENCE = new RegExp(
  String.raw`(url\(\s*|@import\s*(?=["']))(${STRING}|[^\s"')]+)|${COMMENT}|${STRING}|\\[^]`,
  'gi',
)

/** Rewrites each URL in a stylesheet. */
export function mapCssUrls(css: string, map: (url: string) => string): string {
  return css.replace(REFERENCE, (whole, start?: string, written = '') => {
    if (!start) return whole
    const quote = /^["']/.test(written) ? written[0] : ''
    const url = quote ? written.slice(1, -1) : written
    const mapped = map(url)
    return mapped === url ? whole : `${start}"${mapped}"`
  })
}
