import { findLoops, findPathImports } from '../../vendor/editor.js'
import { extensionOf } from '../files.js'
import { GUARD } from '../frame/loop-guard.js'
import { codePieces } from './code-pieces.js'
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
        ...(isGuarded ? this.#guardInsertions(file) : []),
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

  #guardInsertions(file) {
    return codePieces(file).flatMap(({ start, code, kind }) =>
      findLoops(code, kind).flatMap(({ from, to, labels, body }) => {
        const written = file.text.slice(start + from, start + to)
        const index = this.loops.push({ file: file.name, offset: start + from, code: written }) - 1
        return [
          { at: start + labels, text: guardCall('enter', index) },
          { at: start + body, text: guardCall('repeat', index) },
        ]
      }),
    )
  }
}
