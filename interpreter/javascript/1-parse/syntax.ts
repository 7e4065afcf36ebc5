import { parse, tokenizer, type Options, type Program, type Token } from 'acorn'
import type { Code } from '../../1-read/code.js'
import { fault, type VuguError } from '../../errors/vugu-error.js'
import { explainGo } from './go-syntax.js'

const STRICT: Options = { ecmaVersion: 'latest', sourceType: 'module' }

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

function syntaxFault(thrown: unknown, code: Code, isScript: boolean): VuguError {
  const { pos = 0, message } = thrown as SyntaxError & { pos?: number }
  const tokens = tokensOf(code)
  let reason = message.replace(/ \(\d+:\d+\)$/, '')
  if (reason.startsWith('Not enough stack')) reason = 'The code nests too deeply'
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
  try {
    // A script is edited in place, which needs the true extent of `export default (…)`.
    return parse(code.text, { ...STRICT, preserveParens: isScript })
  } catch (thrown) {
    throw syntaxFault(thrown, code, isScript)
  }
}
