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

/** A URL from a file, as seen from the page. */
export function resolveUrl(url: string, base: string | undefined): string {
  const isRelative = url && !/^(#|[a-z][a-z\d+.-]*:)/i.test(url)
  if (!isRelative || !base || (url[0] === '/' && base.startsWith('file:'))) return url
  return URL.canParse(url, base) ? new URL(url, base).href : url
}
