import MagicString from 'magic-string'

/**
 * Applies `[text, replacement]` and `[first text, text after the last, replacement]` edits to a
 * dependency's source. Each text must occur exactly once, so an upgrade cannot be half patched.
 */
export function patch(id, source, edits) {
  const find = (text) => {
    const index = source.indexOf(text)
    if (index < 0 || index !== source.lastIndexOf(text)) {
      throw new Error(`${id} has changed: expected exactly one ${JSON.stringify(text)}.`)
    }
    return index
  }
  const edited = new MagicString(source)
  for (const edit of edits) {
    const start = find(edit[0])
    const end = edit.length === 3 ? find(edit[1]) : start + edit[0].length
    edited.overwrite(start, end, edit.at(-1))
  }
  return { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }) }
}
