import { canonicalName, FOREIGN_ELEMENTS, namespaceInside } from '../vdom/html-names.js'

/** Markup cannot nest deeper, and the bound keeps the search for an end tag's element short. */
const MAX_OPEN = 500

/**
 * Follows the tags of a file, to tell SVG and MathML from HTML. It goes by names, since a component
 * may begin with `<g>` or `<mrow>` and leave `<svg>` or `<math>` to its user.
 */
export class ForeignContent {
  /** The open elements, from the outermost one of SVG or MathML on. */
  readonly #open: string[] = []

  /** Whether the innermost open element is one of SVG or MathML. */
  get isCurrent(): boolean {
    const name = this.#open.findLast((name) => FOREIGN_ELEMENTS.has(name))
    if (!name) return false
    return name === this.#open.at(-1) || namespaceInside(canonicalName(name), 'svg') === 'svg'
  }

  start(name: string): void {
    const { length } = this.#open
    if (length ? length < MAX_OPEN : FOREIGN_ELEMENTS.has(name)) this.#open.push(name)
  }

  end(name: string): void {
    const index = this.#open.lastIndexOf(name)
    if (index >= 0) this.#open.length = index
  }
}
