import { findGoLoops, findLoops, findPathImports } from '../../vendor/editor.js'
import { extensionOf } from '../files.js'
import { GUARD } from '../frame/loop-guard.js'
import { isGo } from '../languages.js'
import { codePieces } from './code-pieces.js'
import { goGuardCalls, goGuardDeclarations } from './go-guard.js'
import { PatchedText } from './patched-text.js'

/**
 * Where the project's files seem to be: beside the demos, so that `../demo.css` is what it is to
 * them. No server has this folder. The frame answers for it.
 */
export const FOLDER = new URL('../../project/', import.meta.url).href

/**
 * Goes before a statement and makes one statement with it, so nothing has to be closed after. The
 * comments stand for spaces, which would end an attribute without quotes. A worker has no guard.
 */
const guardCall = (method, loop) => `/**/if(globalThis.${GUARD}?.${method}(${loop}));else/**/`

const guardCalls = (loop) => ({
  enter: guardCall('enter', loop),
  repeat: guardCall('repeat', loop),
})

/** A module runs from a blob: address, against which no path resolves. */
function moduleInsertions({ name, text }) {
  const url = FOLDER + name
  const { href: folder, origin } = new URL('./', url)
  return [
    ...(text.includes('import.meta') ? [{ at: 0, text: `import.meta.url="${url}";` }] : []),
    ...findPathImports(text).map((at) => ({ at, text: text[at] === '/' ? origin : folder })),
    { at: text.length, text: `\n//# sourceURL=${url}` },
  ]
}

/** A project's files as the preview runs them, and the way back from there to what the user wrote. */
export class Program {
  /** Each is `{ file, offset, code }`. The guard knows a loop by its index. */
  loops = []
  #patched = new Map()

  constructor(files, isGuarded) {
    for (const file of files) {
      const insertions = [
        ...(extensionOf(file.name) === 'js' ? moduleInsertions(file) : []),
        ...(isGuarded ? this.#guardInsertions(file, isGo(file, files)) : []),
      ]
      this.#patched.set(file.name, new PatchedText(file.text, insertions))
    }
  }

  get files() {
    return Array.from(this.#patched, ([name, { text }]) => ({ name, text }))
  }

  /** What the user sees of a place that the preview names. Nothing, if it is not in the project. */
  originalPlace({ file, line, column }) {
    const isPosition = [line, column].every((number) => Number.isInteger(number) && number > 0)
    const patched = this.#patched.get(file)
    return patched && isPosition ? { file, ...patched.originalPosition({ line, column }) } : {}
  }

  #guardInsertions(file, isInGo) {
    const pieces = codePieces(file, isInGo)
    const inJavaScript = pieces
      .filter(({ kind }) => !kind.startsWith('go'))
      .flatMap((piece) => this.#guard(file, piece, findLoops(piece.code, piece.kind), guardCalls))
    return isInGo ? [...inJavaScript, ...this.#goGuardInsertions(file, pieces)] : inJavaScript
  }

  #goGuardInsertions(file, pieces) {
    const scripts = pieces.filter(({ kind }) => kind === 'go')
    // Markup alone has no place for the declarations.
    if (!scripts.length) return []
    const first = this.loops.length
    const calls = pieces
      .filter(({ kind }) => kind.startsWith('go'))
      .flatMap((piece) => this.#guard(file, piece, findGoLoops(piece.code), goGuardCalls))
    const indexes = [...this.loops.keys()].slice(first)
    return calls.length ? [goGuardDeclarations(scripts, indexes), ...calls] : []
  }

  /** Notes the `loops` of a piece, and gives the insertions that guard them. */
  #guard(file, { start }, loops, callsOf) {
    return loops.flatMap(({ from, to, labels, body }) => {
      const written = file.text.slice(start + from, start + to)
      const index = this.loops.push({ file: file.name, offset: start + from, code: written }) - 1
      const { enter, repeat } = callsOf(index)
      return [
        { at: start + labels, text: enter },
        { at: start + body, text: repeat },
      ]
    })
  }
}
