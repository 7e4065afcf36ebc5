import { tokenizer, tokTypes } from 'acorn'

/** Finds the closing braces by JavaScript's tokens, so that those in strings do not count. */
function scanCode(code: string): number {
  let depth = 0
  try {
    for (const { type, start } of tokenizer(code, { ecmaVersion: 'latest' })) {
      if (type === tokTypes.braceL || type === tokTypes.dollarBraceL) depth++
      else if (type === tokTypes.braceR && depth-- === 0)
        return code[start + 1] === '}' ? start : -1
    }
  } catch {
    // Broken code is reported when it is compiled, at the right position.
  }
  return -1
}

/** Bounds the work for broken code, where each `{{` would otherwise scan the rest of the file. */
const LOOKAHEAD = 2000

/** The offset of the `}}` that ends the code beginning at `start`, or -1. */
export function interpolationEnd(text: string, start: number): number {
  const first = text.indexOf('}}', start)
  if (first < 0) return -1
  const code = text.slice(start, first)
  if (!/[{'"`]/.test(code)) return first
  const scanned = scanCode(text.slice(start, first + LOOKAHEAD))
  if (scanned >= 0) return start + scanned
  return code.includes('{{') ? -1 : first
}
