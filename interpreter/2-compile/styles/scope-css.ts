import { applyEdits, type Edit } from '../../edits.js'
import { readTokens, type Token } from '../../vdom/css/tokens.js'
import { selectorOf } from '../../vdom/scope-attribute.js'
import { ruleSelectors } from './escapes.js'
import { holdsStyleRules, statementsOf } from './rules.js'
import { scopeSelector, type Parent } from './scope-selector.js'
import { isCombinator, type Selector } from './selectors.js'
import type { StyleScope } from './style-scope.js'

/** A browser drops a rule with any other selector, which an added attribute would make valid. */
const isComplete = (selector: Selector): boolean =>
  selector.length > 0 && !isCombinator(selector.at(-1)!)

/** Makes every rule match within the scope only, at any depth of nesting. */
export function scopeCss(css: string, scope: StyleScope): string {
  const edits: Edit[] = []

  function scopeBlock(tokens: readonly Token[], parent?: Parent, isInAtScope = false): void {
    for (const statement of statementsOf(tokens)) {
      const { prelude, block, keyword } = statement
      const { start } = prelude[0]
      const { end } = prelude.at(-1)!
      if (!block) {
        // Directly in `@scope`, a declaration applies to the root of that.
        if (!isInAtScope || keyword) continue
        edits.push([start, end, `:where(:scope${selectorOf(scope.own)}){${css.slice(start, end)}}`])
      } else if (keyword === 'scope') scopeBlock(block.children, undefined, true)
      else if (keyword) {
        if (holdsStyleRules(statement)) scopeBlock(block.children, parent, isInAtScope)
      } else {
        const selectors = ruleSelectors(prelude, Boolean(parent))
        if (!selectors.every(isComplete)) {
          edits.push([start, block.end, ''])
          continue
        }
        const scoped = selectors.map((selector) => scopeSelector(selector, scope, parent))
        edits.push([start, end, scoped.map(({ text }) => text).join(', ')])
        scopeBlock(block.children, {
          specificity: Math.max(...scoped.map(({ specificity }) => specificity)),
          isDeep: scoped.some(({ isDeep }) => isDeep),
        })
      }
    }
  }

  scopeBlock(readTokens(css).top)
  return applyEdits(css, edits)
}
