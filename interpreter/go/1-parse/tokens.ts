/** The kinds of token. A keyword or an operator is its own text. */
import type { ArithmeticOperator, BinaryOperator, Literal } from './nodes.js'

// prettier-ignore
const KEYWORD_LIST = [
  'break', 'case', 'chan', 'const', 'continue', 'default', 'defer', 'else', 'fallthrough', 'for',
  'func', 'go', 'goto', 'if', 'import', 'interface', 'map', 'package', 'range', 'return', 'select',
  'struct', 'switch', 'type', 'var',
] as const

// prettier-ignore
type Punctuation =
  | '(' | ')' | '[' | ']' | '{' | '}' | ',' | ';' | ':' | '.' | '...' | '=' | ':=' | '++' | '--'
  | '<-' | '!' | '~'

export type Token =
  | (typeof KEYWORD_LIST)[number]
  | Punctuation
  | BinaryOperator
  | `${ArithmeticOperator}=`
  | Literal['form']
  | 'name'
  | 'end'

/** Looking a word up gives the constant string, which engines compare faster than a slice of text. */
export const KEYWORDS: ReadonlyMap<string, Token> = new Map(
  KEYWORD_LIST.map((word) => [word, word]),
)

/** A line break after one of these is a semicolon. */
// prettier-ignore
export const ENDS_STATEMENT: ReadonlySet<Token> = new Set<Token>([
  'name', 'integer', 'float', 'rune', 'string', 'break', 'continue', 'fallthrough', 'return',
  '++', '--', ')', ']', '}',
])

const BY_PRECEDENCE: readonly BinaryOperator[][] = [
  ['||'],
  ['&&'],
  ['==', '!=', '<', '<=', '>', '>='],
  ['+', '-', '|', '^'],
  ['*', '/', '%', '<<', '>>', '&', '&^'],
]

export const PRECEDENCE: ReadonlyMap<Token, number> = new Map(
  BY_PRECEDENCE.flatMap((operators, level) => operators.map((operator) => [operator, level + 1])),
)
