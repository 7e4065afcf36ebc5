// The loop guard's calls, in Go. None of this holds a line break, so every line keeps its number.
import { endOfGoImports } from '../../vendor/editor.js'
import { GUARD } from '../frame/loop-guard.js'

/** A call to JavaScript costs as much as a hundred passes of a tight loop, so not each makes one. */
const PASSES_PER_CALL = 16

const variableOf = (index) => `playgroundLoop${index}`

/** What goes before a loop, and at the start of its body. Both can stand in an attribute. */
export const goGuardCalls = (index) => ({
  enter: `${variableOf(index)}.isNew=true;`,
  repeat: `${variableOf(index)}.repeat();`,
})

/** Each file has a type of its own, since a build tag may leave out any other file. */
function declarations(indexes) {
  const type = `playgroundGuard${indexes[0]}`
  return [
    'import playgroundJS "syscall/js"',
    `type ${type} struct { index, passes int; isNew bool }`,
    `func (loop *${type}) repeat() { if loop.passes++; loop.passes%${PASSES_PER_CALL} != 0 { return }`,
    `guard := playgroundJS.Global().Get("${GUARD}")`,
    'if loop.isNew { loop.isNew = false; guard.Call("enter", loop.index) }',
    'guard.Call("repeat", loop.index) }',
    ...indexes.map((index) => `var ${variableOf(index)} = ${type}{index: ${index}}`),
  ].join(';')
}

/** The insertion that declares what the calls of one file use, after the imports of its `scripts`. */
export function goGuardDeclarations(scripts, indexes) {
  const last = scripts.findLast(({ code }) => endOfGoImports(code))
  return last
    ? { at: last.start + endOfGoImports(last.code), text: `;${declarations(indexes)}` }
    : { at: scripts[0].start, text: `${declarations(indexes)};` }
}
