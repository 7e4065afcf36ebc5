// Lines and columns count from 1.

export function positionAt(text, offset) {
  const lines = text.slice(0, offset).split('\n')
  return { line: lines.length, column: lines.at(-1).length + 1 }
}

export function offsetAt(text, { line, column }) {
  const above = text.split('\n').slice(0, line - 1)
  return above.reduce((offset, { length }) => offset + length + 1, column - 1)
}
