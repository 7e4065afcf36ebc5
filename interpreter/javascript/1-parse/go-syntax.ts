import type { Token } from 'acorn'
import type { Code } from '../../1-read/code.js'
import { fault, type VuguError } from '../../errors/vugu-error.js'

/** If a syntax error at `position` comes from Go, the error that says what to write instead. */
export function explainGo(code: Code, tokens: Token[], position: number): VuguError | undefined {
  const words = tokens.map(({ start, end }) => code.text.slice(start, end))
  const at = tokens.findIndex(({ start }) => start >= position)
  const [before = '', word, after] = [words[at - 1], words[at], words[at + 1]]
  const found = (index: number, go: string, instead: string): VuguError =>
    fault('go-syntax', code.at(tokens[index].start), go, instead)

  const func = words.findIndex((text, index) => text === 'func' && words[index - 1] !== '.')
  const slice = words.lastIndexOf('[', at)
  if (before === 'go') return found(at - 1, 'go f()', 'f(), and make f async')
  if (func >= 0 && func < at) return found(func, 'func(x) {…}', '(x) => {…}')
  if (word === ':' && after === '=') return found(at, 'x := …', 'let x = …')
  if (word === '=' && before === ':') return found(at - 1, 'x := …', 'let x = …')
  if (word === '&' || word === '*')
    return found(at, `${word}x`, 'x: objects are references already')
  if (before === 'if') return found(at - 1, 'if x {…}', 'if (x) {…}')
  if (before === ']' && words[slice - 1] === 'map')
    return found(slice - 1, 'map[K]V{…}', 'an object, { key: value }, or new Map()')
  if (before === '.' && word === '(') return found(at - 1, 'x.(T)', 'x')
  if (before === ']' && slice === at - 2) return found(slice, '[]T{…}', '[…]')
  if (word === '{' && tokens[at - 1]?.type.label === 'name') {
    return found(at - 1, `${before}{…}`, `new ${before}(), or an object: { key: value }`)
  }
}
