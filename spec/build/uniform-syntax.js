// Edits that change no behaviour and hardly the length, but give gzip more repeats to find.
import MagicString from 'magic-string'

/** A node and all the nodes inside it. */
export function nodesOf(root) {
  const nodes = [root]
  for (const node of nodes) {
    for (const child of Object.values(node).flat()) if (child?.type) nodes.push(child)
  }
  return nodes
}

/** A plugin that calls `edit(program, text)`, where `text` is a MagicString of the bundle. */
export const editChunk = (edit) => ({
  name: edit.name,
  renderChunk(code) {
    const text = new MagicString(code)
    edit(this.parse(code), text)
    return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }) }
  },
})

/** A `const` of the module itself stays, because engines optimise on it. */
export function letForLocalConst(program, text) {
  for (const node of nodesOf(program)) {
    if (node.kind !== 'const' || program.body.includes(node)) continue
    text.update(node.start, node.start + 'const'.length, 'let')
  }
}

/** Most frequent first. */
export const LETTERS = 'etnrisoaculfhpdmvgybwxkjqz'

/** The minifier numbers `#private` names through the whole file, but each class can start anew. */
export function reusePrivateNames(program, text) {
  const renamed = new Set()
  // Outer classes come first, and name those inside them too, so that none hides another's member.
  for (const body of nodesOf(program).filter(({ type }) => type === 'ClassBody')) {
    const uses = nodesOf(body).filter(
      (node) => node.type === 'PrivateIdentifier' && !renamed.has(node),
    )
    const names = [...new Set(uses.sort((a, b) => a.start - b.start).map(({ name }) => name))]
    for (const node of uses) {
      const index = names.indexOf(node.name)
      text.update(node.start, node.end, `#${LETTERS[index] ?? `_${index}`}`)
      renamed.add(node)
    }
  }
}
