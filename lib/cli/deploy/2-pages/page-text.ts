import type { Edit } from '../../../../interpreter/edits.js'
import type { Output } from '../1-gather/gather.js'
import type { PageNeeds } from '../1-gather/page-needs.js'
import type { Page } from '../1-gather/page.js'
import { urlOf, wayTo } from '../web/site-urls.js'
import { edited, insertion, tagOf } from '../web/tags.js'
import { hintsFor } from './hints.js'
import { PageUrls } from './page-urls.js'
import { standInEdits } from './wasm-files.js'

/** What pre-rendering adds to a page. */
export interface Filling {
  readonly edits: readonly Edit[]
  readonly loaded: readonly string[]
}

export const charsetOf = ({ elements }: Page): string | undefined =>
  elements
    .filter(({ name }) => name === 'meta')
    .map(
      (meta) =>
        meta.get('charset') ?? /charset\s*=\s*([\w-]+)/i.exec(meta.get('content') ?? '')?.[1],
    )
    .find(Boolean)

/** `vugu serve` says in a header that a page is UTF-8. A static host may not. */
function charsetEdits(page: Page): Edit[] {
  const { html, elements, encoding } = page
  if (encoding !== 'utf8' || charsetOf(page) || html.source.text.startsWith('\uFEFF')) return []
  const first = elements.find(({ name }) => !/^(html|head)$/.test(name))
  return [insertion(Math.min(first?.start ?? Infinity, html.headEnd), '<meta charset="utf-8">\n')]
}

/** A page as it is shipped at `place`. */
export function pageText(needs: PageNeeds, output: Output, place: URL, filling?: Filling): string {
  const { page } = needs
  const urls = new PageUrls(needs, output, place)
  const { base } = urls
  // Some browsers take no import map once a module is on its way.
  const offset = Math.max(
    page.html.headEnd,
    ...Array.from(page.importMaps.keys(), ({ end }) => end),
  )
  const added = [
    ...(needs.library ? [tagOf('link', { rel: 'vugu-base', href: wayTo(urlOf('/'), base) })] : []),
    ...hintsFor(needs, output, { base, offset, loaded: filling?.loaded }),
  ]
  return edited(page.html.source.text, [
    ...(needs.library ? charsetEdits(page) : []),
    ...(filling?.edits ?? []),
    ...urls.edits(),
    ...standInEdits(page, base, Boolean(filling)),
    insertion(offset, added.map((tag) => `${tag}\n`).join('')),
  ])
}
