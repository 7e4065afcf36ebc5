import { attributeOf, isNamed, type ParsedNode } from '../../1-read/nodes.js'
import { fault } from '../../errors/vugu-error.js'
import { mapCssUrls, resolveUrl } from '../../vdom/urls.js'
import type { ElementDraft } from '../directives/directive.js'
import { scopeCss } from './scope-css.js'

/** Stands for a `{{ }}` while the text around it is rewritten. */
const GAP = '\uFFFF'

export function hasScopedStyle(node: ParsedNode): boolean {
  if (node.type !== 'element') return false
  return isNamed(node, 'style') ? !!attributeOf(node, 'scoped') : node.children.some(hasScopedStyle)
}

/** Makes the URLs in a style absolute, and applies `scoped`. */
export function prepareStyle(
  nodes: readonly ParsedNode[],
  { attributes, content, context }: ElementDraft,
): ParsedNode[] {
  const { base, scopeAttribute } = context.file
  if (content && attributes.has('scoped')) {
    throw fault(
      'misplaced-directive',
      content.site,
      content.written.name,
      'on a style that is not scoped',
    )
  }
  const gaps = nodes.filter((node) => node.type === 'interpolation')
  let css = nodes
    .map((node) => (node.type === 'text' ? node.value.replaceAll(GAP, '') : GAP))
    .join('')
  css = mapCssUrls(css, (url) => (url.includes(GAP) ? url : resolveUrl(url, base)))
  if (attributes.delete('scoped')) css = scopeCss(css, `[${scopeAttribute}]`)
  return css.split(GAP).flatMap((value, index): ParsedNode[] => {
    return [{ type: 'text', value, start: 0, end: 0 }, ...gaps.slice(index, index + 1)]
  })
}
