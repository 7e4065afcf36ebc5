import type { ParsedElement, ParsedNode } from '../../1-read/nodes.js'
import type { Hole } from '../../3-run/markup/fragment.js'
import { fault } from '../../errors/vugu-error.js'
import { cached } from '../../vdom/cached.js'
import { fitsInside } from '../../vdom/css/values.js'
import { resolveCssUrls } from '../../vdom/urls.js'
import type { ElementDraft } from '../directives/directive.js'
import { scopeCss } from './scope-css.js'
import { readStyle, type StyleGap, type StyleText } from './style-text.js'

const MAX_REMEMBERED_TEXTS = 100

interface PreparedStyle {
  readonly nodes: readonly ParsedNode[]
  /** Text that comes from data is rewritten once it is whole, in each build that changes it. */
  finish(text: Hole): Hole
}

function withGuardedGaps({ element, start, all }: StyleText): (ParsedNode | StyleGap)[] {
  return element.children.map((node) => {
    if (node.type !== 'interpolation') return node
    const around = all.findLast((token) => token.start <= node.start - start)!
    return { ...node, fits: fitsInside(around, node.end - node.start) }
  })
}

const textOf = ({ children }: ParsedElement): string =>
  children.map((node) => (node.type === 'text' ? node.value : '')).join('')

function rewriting(text: Hole, rewrite: (css: string) => string): Hole {
  const known = new Map<string, string>()
  return (scope, previous) => {
    const css = text(scope, previous)
    if (typeof css !== 'string') return css
    if (known.size > MAX_REMEMBERED_TEXTS) known.clear()
    return cached(known, css, () => rewrite(css))
  }
}

/** Makes the URLs in a style absolute, and applies `scoped`. */
export function prepareStyle(
  element: ParsedElement,
  { attributes, content, context }: ElementDraft,
): PreparedStyle {
  const { base, styleScope } = context.file
  const scope = attributes.delete('scoped') ? styleScope : undefined
  if (content && scope) {
    throw fault(
      'misplaced-directive',
      content.site,
      content.written.name,
      'on a style that is not scoped',
    )
  }
  const rewrite = (css: string): string => {
    const resolved = resolveCssUrls(css, base)
    return scope ? scopeCss(resolved, scope) : resolved
  }
  const style = readStyle(element)
  return {
    nodes: style.hasGaps
      ? withGuardedGaps(style)
      : [{ type: 'text', value: rewrite(textOf(element)), start: 0, end: 0 }],
    finish: (text) => rewriting(text, rewrite),
  }
}
