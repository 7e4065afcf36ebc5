import { hashText } from './hash-text.js'
import { relativeUrl } from './urls.js'

/**
 * The attribute that a scoped style selects by is named after the text of its file. If the style
 * depends on its folder, the name also tells the way there from the page, which is all that a
 * server and a browser have in common. Until the page is known, its value tells the folder.
 */
export type ScopeAttribute = readonly [name: string, value: string]

/** Sets such a value apart from a URL that an author has put in a `data-v-` attribute. */
const MARK = 'vugu-folder:'
const AWAITING_SELECTOR = new RegExp(`\\[(data-v-[\\w-]+)="(${MARK}[^"]*)"\\]`, 'g')

/** The attribute before the page is known. `folder` is empty if the style does not depend on it. */
export function scopeAttribute(name: string, folder: string): ScopeAttribute {
  return [name, folder && MARK + folder]
}

export function selectorOf([name, value]: ScopeAttribute): string {
  return value ? `[${name}="${value}"]` : `[${name}]`
}

export function awaitsPage([name, value]: ScopeAttribute): boolean {
  return name.startsWith('data-v-') && value.startsWith(MARK)
}

export function seenFrom(page: string | undefined, [name, value]: ScopeAttribute): ScopeAttribute {
  const way = relativeUrl(value.slice(MARK.length), page)
  return [way === './' ? name : `${name}-${hashText(way).toString(36)}`, '']
}

/** Does what `seenFrom` does to the selectors of a scoped style. */
export function selectorsSeenFrom(page: string | undefined, css: string): string {
  return css.replace(AWAITING_SELECTOR, (_, name: string, value: string) =>
    selectorOf(seenFrom(page, [name, value])),
  )
}
