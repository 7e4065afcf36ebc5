import { createHash } from 'node:crypto'

const lineBreaksIn = (text) => text.split('\n').length - 1

/** Pads a replacement to the height of what it replaces, so that no line moves. */
function inPlaceOf(old, replacement) {
  const missing = lineBreaksIn(old) - lineBreaksIn(replacement)
  if (missing < 0) throw new Error(`${JSON.stringify(replacement)} would move the lines below it.`)
  return replacement + '\n'.repeat(missing)
}

function indexOfOnly(code, text) {
  const index = code.indexOf(text)
  if (index < 0 || index !== code.lastIndexOf(text)) {
    throw new Error(`Expected exactly one ${JSON.stringify(text)}.`)
  }
  return index
}

const splice = (code, start, end, replacement) =>
  code.slice(0, start) + inPlaceOf(code.slice(start, end), replacement) + code.slice(end)

/** An edit of a text that occurs once. */
export const replace = (text, replacement) => (code) => {
  const start = indexOfOnly(code, text)
  return splice(code, start, start + text.length, replacement)
}

/** An edit of everything from `first`, which occurs once, up to but not including the next `after`. */
export const cut =
  (first, after, replacement = '') =>
  (code) => {
    const start = indexOfOnly(code, first)
    const end = code.indexOf(after, start + first.length)
    if (end < 0) throw new Error(`Expected ${JSON.stringify(after)}.`)
    return splice(code, start, end, replacement)
  }

/** An edit of every match, of which there must be one at least. A function is given the groups. */
export const replaceAll = (pattern, replacement) => (code) => {
  if (code.search(pattern) < 0) throw new Error(`Expected a match of ${pattern}.`)
  return code.replaceAll(pattern, (match, ...groups) =>
    inPlaceOf(match, typeof replacement === 'string' ? replacement : replacement(...groups)),
  )
}

/** Edits that put a constant in place of each `prefix` + name, for the minifier to fold. */
export const fold = (prefix, constants) =>
  Object.entries(constants).map(([name, value]) =>
    replaceAll(new RegExp(`${prefix.source}${name}\\b`, 'g'), JSON.stringify(value)),
  )

/**
 * A plugin that applies edits, in order, to one file of a dependency. They were checked against the
 * text whose SHA-256 starts with `checksum`, and any other text stops the build.
 */
export function rewrite({ file, checksum, edits }) {
  return {
    name: `rewrite ${file}`,
    transform(source, id) {
      if (!id.replaceAll('\\', '/').endsWith(`/node_modules/${file}`)) return null
      const actual = createHash('sha256').update(source).digest('hex').slice(0, 12)
      if (actual !== checksum) {
        throw new Error(
          `${file} has changed. Review its edits, then set their checksum to ${actual}.`,
        )
      }
      const code = edits.flat().reduce((text, edit) => edit(text), source)
      // Each line maps to itself.
      return { code, map: { mappings: `AAAA${';AACA'.repeat(lineBreaksIn(source))}` } }
    },
  }
}
