import { Parser, tokenizer, type Options, type Program, type Token } from 'acorn'
import type { Code } from '../../1-read/code.js'
import { fault, type VuguError } from '../../errors/vugu-error.js'
import { explainGo } from './go-syntax.js'

const STRICT: Options = { ecmaVersion: 'latest', sourceType: 'module' }

class CodeParser extends Parser {
  /** Where the current token starts. */
  declare readonly start: number

  constructor(text: string, preserveParens: boolean) {
    super({ ...STRICT, preserveParens }, text)
  }

  /**
   * acorn tests the message of a stack overflow where it happens, with a regular expression. V8 ends
   * the process if it has to compile one on a full stack, so the error is left to rise.
   */
  catchStackOverflow(parse: () => unknown): unknown {
    return parse()
  }
}

/** The tokens of some code, as far as they can be read. */
export function tokensOf(code: Code): Token[] {
  const tokens: Token[] = []
  try {
    for (const token of tokenizer(code.text, STRICT)) tokens.push(token)
  } catch {
    // Parsing the same code reports the fault.
  }
  return tokens
}

function syntaxFault(pos: number, message: string, code: Code, isScript: boolean): VuguError {
  const tokens = tokensOf(code)
  let reason = message.replace(/ \(\d+:\d+\)$/, '')
  if (reason === 'Unexpected token') {
    const token = tokens.find(({ start }) => start === pos)
    const isWritten = token && code.at(pos).offset < code.at(token.end).offset
    reason = isWritten ? `Unexpected ${code.text.slice(pos, token.end)}` : 'The code ends too early'
  }
  return (
    (!isScript && explainGo(code, tokens, pos)) ||
    fault(isScript ? 'bad-script' : 'bad-expression', code.at(pos), reason)
  )
}

export function parseCode(code: Code, isScript = false): Program {
  // A script is edited in place, which needs the true extent of `export default (…)`.
  const parser = new CodeParser(code.text, isScript)
  try {
    return parser.parse()
  } catch (thrown) {
    const { pos = parser.start, name, message } = thrown as Error & { pos?: number }
    const isOverflow = name === 'RangeError' || name === 'InternalError'
    throw syntaxFault(pos, isOverflow ? 'The code nests too deeply' : message, code, isScript)
  }
}
