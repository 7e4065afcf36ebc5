import {
  attributeOf,
  isNamed,
  type ParsedElement,
  type ParsedInterpolation,
  type ParsedNode,
} from '../../1-read/nodes.js'
import { readTokens, type Tokens } from '../../vdom/css/tokens.js'

/** A `{{ }}` in a style. */
export interface StyleGap extends ParsedInterpolation {
  /** Whether a value stays inside the string, URL, comment or declaration that the gap is in. */
  readonly fits?: (value: string) => boolean
}

/** A `<style>` as it is written. */
export interface StyleText extends Tokens {
  readonly element: ParsedElement
  /** Each `{{ }}` is a word of the same length here, so that the rest keeps its place. */
  readonly css: string
  /** Where `css` starts in the file. */
  readonly start: number
  readonly isScoped: boolean
  readonly hasGaps: boolean
}

export function readStyle(element: ParsedElement): StyleText {
  const { children } = element
  const start = children[0]?.start ?? element.start
  let css = ''
  for (const node of children) {
    css = css.padEnd(node.start - start)
    if (node.type === 'text') css += node.value
    if (node.type === 'interpolation') css += '_'.repeat(node.end - node.start)
  }
  const isScoped = Boolean(attributeOf(element, 'scoped'))
  const hasGaps = children.some(({ type }) => type === 'interpolation')
  return { element, css, start, isScoped, hasGaps, ...readTokens(css) }
}

/** The styles among some nodes, at any depth. */
export function findStyles(nodes: readonly ParsedNode[]): StyleText[] {
  return nodes.flatMap((node) => {
    if (node.type !== 'element') return []
    return isNamed(node, 'style') ? readStyle(node) : findStyles(node.children)
  })
}
