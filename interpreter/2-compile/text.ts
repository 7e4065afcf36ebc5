import { Code } from '../1-read/code.js'
import type { Site } from '../errors/source-file.js'
import { fault, warn } from '../errors/vugu-error.js'
import type { ParsedInterpolation, ParsedText } from '../1-read/nodes.js'
import { decodeText } from '../1-read/references.js'
import type { Hole } from '../3-run/markup/fragment.js'
import { List } from '../vdom/content.js'
import { TEXT_ONLY } from '../vdom/html-names.js'
import type { Markup } from '../vdom/markup.js'
import { isSingleCssValue } from '../vdom/safety.js'
import { toMarkup, toText } from '../vdom/text.js'
import type { Context } from './context.js'

export type TextNode = ParsedText | ParsedInterpolation

/** Decides once, from the element, what a value inside it becomes. */
export function contentFormat(element: string): (value: unknown) => string | number | Markup {
  if (TEXT_ONLY.test(element)) return (value) => toText(toMarkup(value) ?? value)
  return (value) =>
    typeof value === 'string' || typeof value === 'number'
      ? value
      : (toMarkup(value) ?? toText(value))
}

function cssValueFormat(site: Site): (value: unknown) => string {
  return (value) => {
    const markup = toMarkup(value)
    const text = toText(markup ?? value)
    if (markup || isSingleCssValue(text)) return text
    warn('unsafe-value', site, '<style>')
    return ''
  }
}

function interpolation(node: ParsedInterpolation, context: Context): Hole {
  const site = context.site(node)
  if (node.end - node.start === '{{'.length) throw fault('unterminated-interpolation', site)
  const expression = context.expression(
    Code.written(site.source, node.value, node.start + '{{'.length),
  )
  return expression.hole(
    context.parent === 'style' ? cssValueFormat(site) : contentFormat(context.parent),
  )
}

/** A run of text and `{{ }}` becomes one string, or one hole. */
export function compileText(nodes: readonly TextNode[], context: Context): string | Hole {
  const isRaw = context.parent === 'style' || context.parent === 'script'
  const parts: (string | Hole)[] = []
  for (const node of nodes) {
    if (node.type === 'text') parts.push(isRaw ? node.value : decodeText(node.value))
    else context.attempt(() => parts.push(interpolation(node, context)))
  }
  if (parts.every((part) => typeof part === 'string')) return parts.join('')
  if (parts.length === 1) return parts[0]

  return (scope) => {
    let text = ''
    let items: (string | Markup)[] | undefined
    for (const part of parts) {
      const value =
        typeof part === 'string' ? part : (part(scope, undefined) as string | number | Markup)
      if (typeof value !== 'object') text += value
      else {
        ;(items ??= []).push(text, value)
        text = ''
      }
    }
    return items ? new List([...items, text]) : text
  }
}
