import { offsetAt, positionAt } from './positions.js'

/** A text with insertions, each `{ at, text }`, that can tell where a position was without them. */
export class PatchedText {
  text = ''
  #original
  #insertions

  constructor(original, insertions) {
    this.#original = original
    this.#insertions = insertions.toSorted((one, other) => one.at - other.at)
    let copied = 0
    for (const { at, text } of this.#insertions) {
      this.text += original.slice(copied, at) + text
      copied = at
    }
    this.text += original.slice(copied)
  }

  originalPosition(position) {
    let offset = offsetAt(this.text, position)
    for (const { at, text } of this.#insertions) {
      if (offset > at) offset = Math.max(at, offset - text.length)
    }
    return positionAt(this.#original, offset)
  }
}
