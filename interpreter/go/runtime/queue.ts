/** First in, first out. An Array's `shift` moves all of a long array. */
export class Queue<Item> {
  #slots = new Array<Item | undefined>(4)
  #head = 0
  length = 0

  push(item: Item): void {
    if (this.length === this.#slots.length) {
      const slots = this.#slots
      this.#slots = slots
        .slice(this.#head)
        .concat(slots.slice(0, this.#head), new Array(slots.length))
      this.#head = 0
    }
    this.#slots[(this.#head + this.length++) & (this.#slots.length - 1)] = item
  }

  shift(): Item | undefined {
    if (this.length === 0) return undefined
    const item = this.#slots[this.#head]
    this.#slots[this.#head] = undefined
    this.#head = (this.#head + 1) & (this.#slots.length - 1)
    this.length--
    return item
  }
}
