import { Code } from '../1-read/code.js'
import type { ParsedInterpolation, ParsedText } from '../1-read/nodes.js'
import { decodeText } from '../1-read/references.js'
import type { Read, Shown } from '../3-run/markup/code.js'
import type { Hole } from '../3-run/markup/fragment.js'
import { joinedText, onlyIfSafe, shownIn } from '../3-run/markup/text.js'
import { fault } from '../errors/vugu-error.js'
import { isSingleCssValue } from '../vdom/css/values.js'
import type { Context } from './context.js'
import type { StyleGap } from './styles/style-text.js'

export type TextNode = ParsedText | ParsedInterpolation

function interpolation(node: ParsedInterpolation, context: Context): Read<Shown> {
  const { parent, program, variables } = context
  const site = context.site(node)
  if (node.end - node.start === '{{'.length) throw fault('unterminated-interpolation', site)
  const read = program.text(Code.written(site.source, node.value, node.start + 2), variables)
  const { fits = isSingleCssValue }: StyleGap = node
  const safe = parent === 'style' ? onlyIfSafe(read, fits, site, '<style>') : read
  return shownIn(parent, safe)
}

/** A run of text and `{{ }}` becomes one string, or one hole. */
export function compileText(nodes: readonly TextNode[], context: Context): string | Hole {
  const isRaw = context.parent === 'style' || context.parent === 'script'
  const parts: (string | Read<Shown>)[] = []
  for (const node of nodes) {
    if (node.type === 'text')
      parts.push(isRaw || node.isCData ? node.value : decodeText(node.value))
    else context.attempt(() => parts.push(interpolation(node, context)))
  }
  if (parts.every((part) => typeof part === 'string')) return parts.join('')
  return parts.length === 1 ? parts[0] : joinedText(parts)
}
