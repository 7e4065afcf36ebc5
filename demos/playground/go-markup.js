// Markup whose expressions are Go. The build bundles this file with editor.js.
import { goLanguage } from '@codemirror/lang-go'
import { LanguageSupport } from '@codemirror/language'
import { parseMixed } from '@lezer/common'

const HOLDS_CODE = /^([:.@]|vg-|expr$)/i

function codeRanges({ name, node, from, to }, input) {
  if (name === 'Text') {
    return Array.from(input.read(from, to).matchAll(/(?<=\{\{)[^]+?(?=\}\})/g), (match) => ({
      from: from + match.index,
      to: from + match.index + match[0].length,
    }))
  }
  if (name !== 'AttributeValue' || to - from <= '""'.length) return []
  const attributeName = node.parent.firstChild
  const isCode = HOLDS_CODE.test(input.read(attributeName.from, attributeName.to))
  return isCode ? [{ from: from + 1, to: to - 1 }] : []
}

const wrap = parseMixed((node, input) => {
  const overlay = codeRanges(node, input)
  return overlay.length ? { parser: goLanguage.parser, overlay } : null
})

export const withGoExpressions = ({ language, support }) =>
  new LanguageSupport(language.configure({ wrap }), support)
