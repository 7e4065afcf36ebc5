import * as Type from 'css-tree/tokenizer'
import { attributeOf, isNamed, type ParsedNode } from '../../1-read/nodes.js'
import type { Site, SourceFile } from '../../errors/source-file.js'
import { warn } from '../../errors/vugu-error.js'
import type { Token } from '../../vdom/css/tokens.js'
import { escapeOf, ruleSelectors } from './escapes.js'
import { allStatements } from './rules.js'
import { anchorOf } from './scope-selector.js'
import {
  compoundAt,
  isHost,
  printSelector,
  selectorsOf,
  type Part,
  type Selector,
} from './selectors.js'
import type { StyleText } from './style-text.js'

/** Whether a part selects something of the page that this markup does not write. */
function isOutside(part: Part, markup: readonly ParsedNode[]): boolean {
  const text = part.prefix + part.token.name
  if (!/^(html|body|:root|::view-transition.*)$/.test(text)) return isHost(part)
  const names = text === 'body' ? ['html', 'body'] : ['html']
  return !markup.some((node) => names.some((name) => isNamed(node, name)))
}

/** The compound that has to be an element of the file. */
function anchorIn(selector: Selector): Selector {
  const anchor = anchorOf(selector)
  return anchor < 0 ? [] : selector.slice(...compoundAt(selector, anchor))
}

/** The escapes among some tokens that have no effect where they are. */
function idleEscapes(tokens: readonly Token[], canEscape: boolean): Part[] {
  return selectorsOf(tokens)
    .flat()
    .flatMap((part) => {
      const escape = escapeOf(part)
      if (escape && !canEscape) return [part]
      return idleEscapes(part.token.children, Boolean(escape))
    })
}

/** Warns of what a browser would silently ignore, or apply more widely than it reads. */
export function warnOfMistakes(
  { element, top, all, start, isScoped }: StyleText,
  source: SourceFile,
  markup: readonly ParsedNode[],
): void {
  const siteOf = (token: Token, prefix = ''): Site => source.at(start + token.start - prefix.length)

  const [src, lang] = ['src', 'lang'].map((name) => attributeOf(element, name))
  if (src) warn('vue-syntax', source.at(src.start), '<style src>', '<link rel="stylesheet" href>')
  if (lang && /^(s[ac]ss|less|styl)/.test(lang.value)) {
    warn('vue-syntax', source.at(lang.start), `<style lang="${lang.value}">`, 'plain CSS')
  }
  for (const token of all) {
    if (token.type !== Type.Function || token.name !== 'v-bind') continue
    warn('vue-syntax', siteOf(token), 'v-bind()', `var(--name), and bind :style="{ '--name': … }"`)
  }
  for (const { prelude, block, keyword } of allStatements(top)) {
    if (isScoped && keyword === 'import') warn('unscoped-import', siteOf(prelude[0]))
    if (!block || (keyword && keyword !== 'scope')) continue
    const isScopedRule = isScoped && !keyword
    for (const { prefix, token } of idleEscapes(prelude, isScopedRule)) {
      const place = 'in a selector of <style scoped>, outside any brackets'
      warn('misplaced-directive', siteOf(token, prefix), `${prefix}${token.name}()`, place)
    }
    if (!isScopedRule) continue
    for (const selector of ruleSelectors(prelude, false)) {
      const compound = anchorIn(selector)
      const outside = compound.find((part) => isOutside(part, markup))
      if (!outside) continue
      warn('outside-scope', siteOf(outside.token, outside.prefix), printSelector(compound))
    }
  }
}
