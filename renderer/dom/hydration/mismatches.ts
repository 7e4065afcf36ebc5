import type { Site } from '../../../interpreter/errors/source-file.js'
import { warn } from '../../../interpreter/errors/vugu-error.js'
import { native } from '../browser/native.js'

const MAX_QUOTE = 60

const quote = (text: string): string =>
  JSON.stringify(text.length > MAX_QUOTE ? `${text.slice(0, MAX_QUOTE)}…` : text)

function describeElement(node: Element | undefined): string {
  if (!node) return 'no element'
  const element = native(node)
  const name = ['id', 'name', 'type', 'class'].find((one) => element.hasAttribute(one))
  return `<${element.localName}${name ? ` ${name}=${quote(element.getAttribute(name)!)}` : ''}>`
}

/** Warns of how the HTML differs at one element of a file, or in what a Builder has made. */
export class Mismatches {
  constructor(readonly site: Site | undefined) {}

  /** For an element inside, which may have a position of its own. */
  at(site: Site | undefined): Mismatches {
    return site && this !== EXPECTED_TO_DIFFER ? new Mismatches(site) : this
  }

  /** Space around a text is the page's indentation, or what the parser has dropped. */
  text(shown: string, wanted: string): void {
    const [found, expected] = [shown.trim(), wanted.trim()]
    if (found === expected) return
    let same = 0
    while (found[same] === expected[same]) same++
    const describe = (text: string): string => {
      if (!text) return 'no text'
      return `the text ${quote(same > MAX_QUOTE / 2 ? `…${text.slice(same - MAX_QUOTE / 3)}` : text)}`
    }
    this.#warn(describe(found), describe(expected))
  }

  attribute(name: string, shown: string | null, wanted: string | null): void {
    const describe = (text: string | null): string =>
      text === null ? `no ${name}` : `${name}=${quote(text)}`
    this.#warn(describe(shown), describe(wanted))
  }

  element(stray: Element | undefined, missing: Element | undefined): void {
    this.#warn(describeElement(stray), describeElement(missing))
  }

  #warn(found: string, expected: string): void {
    if (this !== EXPECTED_TO_DIFFER) warn('hydration-mismatch', this.site, found, expected)
  }
}

/** It warns of nothing. */
export const EXPECTED_TO_DIFFER: Mismatches = new Mismatches(undefined)
