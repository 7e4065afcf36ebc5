import { hashText } from './hash-text.js'
import { relativeUrl } from './urls.js'

/**
 * The attribute that a scoped style selects by is named after the text of its file. If the style
 * depends on its folder, the name also tells the way there from the page, which is all that a
 * server and a browser have in common. Until the page is known, the folder's URL is its value.
 */
export type ScopeAttribute = readonly [name: string, folder: string]

const AWAITING_SELECTOR = /\[(data-v-[\w-]+)="(\w+:[^"]*\/)"\]/g

export function selectorOf([name, folder]: ScopeAttribute): string {
  return folder ? `[${name}="${folder}"]` : `[${name}]`
}

export function awaitsPage([name, value]: ScopeAttribute): boolean {
  return name.startsWith('data-v-') && /^\w+:.*\/$/.test(value)
}

export function seenFrom(page: string | undefined, [name, folder]: ScopeAttribute): ScopeAttribute {
  const way = relativeUrl(folder, page)
  return [way === './' ? name : `${name}-${hashText(way).toString(36)}`, '']
}

/** Does what `seenFrom` does to the selectors of a scoped style. */
export function selectorsSeenFrom(page: string | undefined, css: string): string {
  return css.replace(AWAITING_SELECTOR, (_, name: string, folder: string) =>
    selectorOf(seenFrom(page, [name, folder])),
  )
}
