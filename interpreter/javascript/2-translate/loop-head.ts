import type { BlockStatement, ForStatement, Token } from 'acorn'
import type { Code } from '../../1-read/code.js'
import { fault } from '../../errors/vugu-error.js'
import { declaredNames, patternNames } from '../1-parse/analysis.js'
import { tokensOf } from '../1-parse/syntax.js'
import { parseFunction } from './code-unit.js'
import { js } from './splice.js'

/** `vg-for`, translated into JavaScript functions. `names` are the variables that it declares. */
export type LoopHead =
  /** `run(scope, each)` calls `each(values)` for each iteration, and returns the final values. */
  | { kind: 'counting'; names: string[]; run: Code }
  /**
   * `bind(scope, key, value)` for a range, or `bind(scope, item, key)` for `of`, gives the values.
   * One or two plain names need none.
   */
  | { kind: 'range' | 'of'; names: string[]; source: Code; bind?: Code }

interface Word extends Pick<Token, 'start' | 'end'> {
  text: string
}

/** The tokens that stand outside all brackets, the outermost brackets included. */
function outerWords(code: Code): Word[] {
  let depth = 0
  return tokensOf(code).flatMap(({ type: { label }, start, end }) => {
    if (/^[)\]}]$/.test(label)) depth--
    if (depth < 0) throw fault('bad-loop', code.at(start))
    const words = depth > 0 ? [] : [{ text: code.text.slice(start, end), start, end }]
    if (/^[([{]$|^\$\{$/.test(label)) depth++
    return words
  })
}

function counting(code: Code, words: Word[], declare: number, shared: boolean): LoopHead {
  const semicolon = words.find(({ text }) => text === ';')!.start
  let head = code
  if (declare > 0 && words[declare].start < semicolon) {
    const names = code.slice(0, words[declare].start)
    const values = code.slice(words[declare + 1].end, semicolon)
    head = js`let[${names}]=[${values}]${code.slice(semicolon)}`
  }

  const loop = (parseFunction(js`()=>{for(${head});}`).body as BlockStatement).body[0]
  const { init } = loop as ForStatement
  const names = declaredNames(init)
  const values = `[${names}]`
  // Under `.noshadow` handlers see the values that ended the loop, and only `var` outlives it.
  const keyword = head.text.indexOf('let')
  const outlives = shared && init?.type === 'VariableDeclaration' && init.kind === 'let'
  const run = outlives
    ? js`(vg$,vg$each)=>{for(var${head.slice(keyword + 3)})vg$each(${values});return ${values}}`
    : js`(vg$,vg$each)=>{for(${head})vg$each(${values})}`
  return { kind: 'counting', names, run }
}

function collection(kind: 'range' | 'of', parameters: Code, source: Code): LoopHead {
  const { params } = parseFunction(js`(${parameters})=>0`)
  const names = params.flatMap(patternNames)
  const arePlain = params.every(({ type }) => type === 'Identifier')
  if (arePlain && (names.length === 1 || names.length === 2)) return { kind, names, source }
  return { kind, names, source, bind: js`(vg$,${parameters})=>[${names.join()}]` }
}

/** Reads any of the forms of `vg-for`. `shared` is for `.noshadow`. */
export function parseLoopHead(code: Code, shared: boolean): LoopHead {
  const words = outerWords(code)
  const texts = words.map(({ text }) => text)
  const declare = texts.findIndex((text, index) => text === ':' && texts[index + 1] === '=')
  const noNames = code.slice(0, 0)

  if (texts.includes(';')) return counting(code, words, declare, shared)
  if (declare > 0 && texts[declare + 2] === 'range') {
    const source = code.slice(words[declare + 2].end)
    // Go allows `_` twice, and JavaScript no parameter twice.
    const blank = texts.slice(0, declare).every((text) => text === '_' || text === ',')
    return collection('range', blank ? noNames : code.slice(0, words[declare].start), source)
  }
  if (texts[0] === 'range' && /^[\w$]/.test(texts[1] ?? '')) {
    return collection('range', noNames, code.slice(words[0].end))
  }

  const of = texts.findIndex(
    (text, index) => index > 0 && /^(of|in)$/.test(text) && !texts[index - 1].endsWith('.'),
  )
  if (of > 0) {
    const source = code.slice(words[of].end)
    if (texts.slice(0, of).includes('.')) {
      const bind = js`(vg$,vg$item)=>(${code.slice(0, words[of].start)}=vg$item,[])`
      return { kind: 'of', names: [], source, bind }
    }
    const first = /^(const|let|var)$/.test(texts[0]) ? 1 : 0
    const parameters =
      texts[first] === '('
        ? code.slice(words[first].end, words[of - 1].start)
        : code.slice(words[first].start, words[of].start)
    return collection('of', parameters, source)
  }

  const hasTwoNames =
    texts[0] !== 'new' && texts.slice(0, 2).filter((text) => /^[\w$]/.test(text)).length > 1
  if (declare >= 0 || hasTwoNames || texts.includes(',')) throw fault('bad-loop', code.site)
  return collection('range', js`key,value${noNames}`, code)
}
