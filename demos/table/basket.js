const euros = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' })

export const formatPrice = (cents) => euros.format(cents / 100)

/** It changes only in event handlers, and a render follows those, so it need not be a store. */
export class Basket {
  #items = []

  get count() {
    return this.#items.length
  }

  get cents() {
    return this.#items.reduce((sum, item) => sum + item.cents, 0)
  }

  quantityOf({ id }) {
    return this.#items.filter((item) => item.id === id).length
  }

  canAdd(item) {
    return this.quantityOf(item) < item.stock
  }

  add(item) {
    this.#items.push(item)
  }

  clear() {
    this.#items = []
  }
}
