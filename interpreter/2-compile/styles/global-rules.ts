import type { GlobalRule, Template } from '../../3-run/components/template.js'
import type { SourceFile } from '../../errors/source-file.js'
import { warn } from '../../errors/vugu-error.js'
import { cached } from '../../vdom/cached.js'
import { decode, isBlank, type Token } from '../../vdom/css/tokens.js'
import { allStatements } from './rules.js'
import type { StyleText } from './style-text.js'

/** The at-rules that define a name, of which only the last definition in the page counts. */
const DEFINES_NAME = /(keyframes|property|counter-style|position-try|font-palette-values)$/

function withoutLayout(token: Token): string {
  if (isBlank(token) || token.text === ';') return ''
  return `${token.text} ${token.children.map(withoutLayout).join('')}`
}

/** The names that the styles of a file define for the whole page. */
export function globalRulesOf(
  styles: readonly StyleText[],
  source: SourceFile,
): Map<string, GlobalRule> {
  const rules = new Map<string, GlobalRule>()
  for (const { top, start, element } of styles) {
    for (const { prelude, block, keyword = '' } of allStatements(top)) {
      const kind = DEFINES_NAME.exec(keyword)?.[0]
      const name = prelude.at(-1)!
      const hasGap = element.children.some(
        (node) =>
          node.type === 'interpolation' &&
          node.start >= start + name.start &&
          node.start < start + name.end,
      )
      if (!kind || !block || hasGap) continue
      const site = source.at(start + prelude[0].start)
      const rule = cached(rules, `@${kind} ${decode(name.text)}`, () => ({
        site,
        bodies: new Set<string>(),
      }))
      rule.bodies.add(withoutLayout(block))
    }
  }
  return rules
}

/** The names that the files of one page have defined so far. */
export class GlobalRules {
  readonly #latest = new Map<string, GlobalRule>()

  /** Warns of each name that another file has given another meaning. */
  add({ globalRules, source }: Template): void {
    for (const [key, rule] of globalRules) {
      const other = this.#latest.get(key) ?? rule
      const { name } = other.site.source
      // A new version of a file takes the place of the old one.
      if (name !== source.name && [...other.bodies].join() !== [...rule.bodies].join()) {
        warn('style-name-clash', rule.site, key, name)
      }
      this.#latest.set(key, rule)
    }
  }
}
