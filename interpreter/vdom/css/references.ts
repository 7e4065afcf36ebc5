import * as Type from 'css-tree/tokenizer'
import { applyEdits, type Edit } from '../../edits.js'
import { decode, isBlank, readTokens, type Token } from './tokens.js'

/** The functions in which a string is a URL. */
const TAKES_URLS = /^(url|src|image|(-webkit-)?image-set)$/
/** The functions that give way to one of their arguments. */
const SUBSTITUTES = /^(var|env|if)$/

function isUrlArgument({ parent }: Token): boolean {
  while (parent && SUBSTITUTES.test(parent.name)) parent = parent.parent
  return TAKES_URLS.test(parent?.name ?? '')
}

/** The tokenizer takes a `url(…)` for a function if its name has an escape. */
function isUnquotedUrl({ type, name, children }: Token): boolean {
  if (type !== Type.Function) return type === Type.Url
  return name === 'url' && children.every((child) => child.type !== Type.String)
}

/** Rewrites each URL that a stylesheet loads. */
export function mapCssUrls(css: string, map: (url: string) => string): string {
  const edits: Edit[] = []
  const rewrite = ({ start, end }: Token, written: string, before = '', after = ''): void => {
    const url = decode(written)
    const mapped = map(url)
    if (mapped === url || start < (edits.at(-1)?.[1] ?? 0)) return
    edits.push([start, end, `${before}"${mapped.replace(/["\\]/g, '\\$&')}"${after}`])
  }

  let previous: Token | undefined
  let isNamespace = false
  for (const token of readTokens(css).all) {
    if (isBlank(token)) continue
    const { type, name, text } = token
    if (type === Type.AtKeyword || text === ';') isNamespace = name === 'namespace'
    const isImported = previous?.type === Type.AtKeyword && previous.name === 'import'
    previous = token
    // A namespace is a name that only looks like a URL.
    if (isNamespace) continue
    if (type === Type.String && (isImported || isUrlArgument(token))) rewrite(token, text)
    else if (isUnquotedUrl(token)) {
      const inside = css.slice(token.start, token.end).replace(/^[^(]*\(|\)$/g, '')
      rewrite(token, inside.trim(), 'url(', ')')
    }
  }
  return applyEdits(css, edits)
}
