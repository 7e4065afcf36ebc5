/** Trusted markup. Only code can make one, so no parsed JSON can pass for it. */
export class Markup {
  readonly #text: string

  /** @internal */
  constructor(text: string) {
    this.#text = text
  }

  /** A store leaves an object with a tag of its own unwrapped, as the private field needs. */
  get [Symbol.toStringTag](): string {
    return 'Markup'
  }

  HTML(): string {
    return this.#text
  }

  toString(): string {
    return this.#text
  }
}

/**
 * Marks a string as trusted markup, to be rendered without escaping.
 *
 * @example
 * <p vg-content="vugu.HTML('<em>raw</em>')"></p>
 */
export function HTML(markup: string): Markup {
  return new Markup(String(markup ?? ''))
}

/** Whether two values are trusted markup with the same text. */
export function isSameMarkup(a: unknown, b: unknown): boolean {
  return a instanceof Markup && b instanceof Markup && a.HTML() === b.HTML()
}
