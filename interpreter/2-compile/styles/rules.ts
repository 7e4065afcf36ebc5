import * as Type from 'css-tree/tokenizer'
import { isBlank, type Token } from '../../vdom/css/tokens.js'

/** A rule or a declaration. */
export interface Statement {
  /** All before its block or its semicolon, without blanks at either end. Never empty. */
  readonly prelude: readonly Token[]
  readonly block?: Token
  /** The name of an at-rule. */
  readonly keyword?: string
}

/** The at-rules in which what looks like a style rule is none. Any other may group style rules. */
const HOLDS_NO_STYLE_RULES =
  /keyframes$|^(font-.*|page|property|counter-style|position-try|view-transition|function)$/

export const holdsStyleRules = ({ keyword = '' }: Statement): boolean =>
  !HOLDS_NO_STYLE_RULES.test(keyword)

/** Its value may hold blocks, which do not end it. */
function isCustomProperty(tokens: readonly Token[]): boolean {
  const [name, colon] = tokens.filter((token) => !isBlank(token))
  return Boolean(name?.parent) && name.name.startsWith('--') && colon?.text === ':'
}

/** The statements of a stylesheet, or of a block. */
export function statementsOf(tokens: readonly Token[]): Statement[] {
  const statements: Statement[] = []
  let prelude: Token[] = []
  const end = (block?: Token): void => {
    while (prelude.length && isBlank(prelude.at(-1)!)) prelude.pop()
    const keyword = prelude[0]?.type === Type.AtKeyword ? prelude[0].name : undefined
    if (prelude.length) statements.push({ prelude, block, keyword })
    prelude = []
  }
  for (const token of tokens) {
    if (token.text === ';') end()
    else if (token.text === '{' && !isCustomProperty(prelude)) end(token)
    else if (prelude.length || !isBlank(token)) prelude.push(token)
  }
  end()
  return statements
}

/** The statements at every depth, except inside the rules that hold no style rules. */
export function allStatements(tokens: readonly Token[]): Statement[] {
  return statementsOf(tokens).flatMap((statement) => {
    const { block } = statement
    return [
      statement,
      ...(block && holdsStyleRules(statement) ? allStatements(block.children) : []),
    ]
  })
}
