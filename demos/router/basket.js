/** The store. It is a plain object: the handlers that change it are what cause a render. */
export class Basket {
  #counts = new Map()

  get lines() {
    return Array.from(this.#counts, ([tea, count]) => ({ tea, count, cents: tea.cents * count }))
  }

  get count() {
    return this.lines.reduce((sum, line) => sum + line.count, 0)
  }

  get cents() {
    return this.lines.reduce((sum, line) => sum + line.cents, 0)
  }

  add(tea, change = 1) {
    const count = (this.#counts.get(tea) ?? 0) + change
    if (count > 0) this.#counts.set(tea, count)
    else this.#counts.delete(tea)
  }
}
