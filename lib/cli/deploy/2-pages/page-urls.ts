// Makes a page's own URLs hold wherever the site is served, and from wherever a copy of the page lies.
import type { Edit } from '../../../../interpreter/edits.js'
import type { Output } from '../1-gather/gather.js'
import type { PageNeeds } from '../1-gather/page-needs.js'
import type { Page } from '../1-gather/page.js'
import { deployFault } from '../web/findings.js'
import type { HtmlElement } from '../web/html.js'
import { isUrlLike, type ImportMapJson } from '../web/import-map.js'
import { isHyperlink, mapUrlsOf } from '../web/markup-urls.js'
import { fileMeantBy, leadsAnywhere, pathOf, resolveOnSite, wayTo } from '../web/site-urls.js'
import { insertion, tagOf } from '../web/tags.js'

/** What the relative URLs of a page start from, if it is written to `place`. */
export const baseAt = (page: Page, place: URL): URL => (page.baseElement ? page.base : place)

export class PageUrls {
  readonly #page: Page
  readonly base: URL

  constructor(
    readonly needs: PageNeeds,
    readonly output: Output,
    readonly place: URL,
  ) {
    this.#page = needs.page
    this.base = baseAt(needs.page, place)
  }

  /** A URL of the page, as the copy has to write it. */
  moved(written: string): string {
    const named = fileMeantBy(written, this.#page.base)
    const url = (named && this.needs.meant.get(named.pathname)) ?? named
    return !url || leadsAnywhere(written, this.base, url) ? written : wayTo(url, this.base)
  }

  edits(): Edit[] {
    const { elements, importMaps, from, main } = this.#page
    const own = elements.filter(
      (each) => !importMaps.has(each) && !(from.wasm && each === main?.element),
    )
    const inScripts = this.needs.wasmUrls.map(({ written, site: { offset } }): Edit => [
      offset,
      offset + written.length,
      this.moved(written),
    ])
    return [
      ...own.flatMap((element) => this.#editsOf(element)),
      ...inScripts,
      ...this.#importMapEdits(),
    ]
  }

  #editsOf(element: HtmlElement): Edit[] {
    const { html, baseElement, base, mounts } = this.#page
    if (element === baseElement) {
      return mapUrlsOf(html, element, (written) =>
        resolveOnSite(written, this.place) ? wayTo(base, this.place) : written,
      )
    }
    if (isHyperlink(element) || element.name === 'form') return this.#linkEdits(element)
    const edits = mapUrlsOf(html, element, (written) => this.moved(written))
    // Left empty, these are relative too.
    const [name, usual] = mounts.includes(element) ? ['vugu-mount', 'root.vugu'] : ['href', './']
    const isDeclaration = mounts.includes(element) || element.isLink('vugu-main')
    if (!isDeclaration || element.get(name)) return edits
    const { start = element.attributesEnd, end = start } =
      element.attributes.find((each) => each.name === name) ?? {}
    return [...edits, [start, end, ` ${name}="${this.moved(usual)}"`]]
  }

  /** A path that the site does not have may be meant for something else on its host. */
  #linkEdits(element: HtmlElement): Edit[] {
    const { needs, output } = this
    const { html, base } = this.#page
    let leadsToSite = false
    const edits = mapUrlsOf(html, element, (written, offset) => {
      const url = fileMeantBy(written, base)
      if (!url) return written
      const path = pathOf(url).replace(/\/$/, '')
      const isFile = [path, `${path}/index.html`, `${path}.html`].some((each) => output.has(each))
      leadsToSite = isFile || !written.startsWith('/') || (needs.isRouted && isHyperlink(element))
      if (leadsToSite) return this.moved(written)
      const advice = 'The site has no such page, so it stays as it is written.'
      needs.files.findings.warn(deployFault('fixed-url', html.source.at(offset), written, advice))
      return written
    })
    // A router changes the address, and with it what a relative link means.
    const isPinned = edits.length && leadsToSite && needs.isRouted && isHyperlink(element)
    return isPinned ? [...edits, insertion(element.attributesEnd, ' vugu-href')] : edits
  }

  #importMapEdits(): Edit[] {
    const { needs } = this
    const page = this.#page
    const added = Object.fromEntries(
      Array.from(needs.fixedImports, ([specifier, url]) => [specifier, wayTo(url, this.base)]),
    )
    const toText = (map: ImportMapJson): string => JSON.stringify(map).replaceAll('<', '\\u003C')
    if (!page.importMaps.size) {
      if (!needs.fixedImports.size) return []
      const first = page.elements.find(
        (each) => each.isScript('module') || each.isLink('modulepreload'),
      )
      const tag = tagOf('script', { type: 'importmap', nonce: page.nonceFor('script') })
      const offset = Math.min(first?.start ?? Infinity, page.html.headEnd)
      return [insertion(offset, `${tag}${toText({ imports: added })}</script>\n`)]
    }
    return [...page.importMaps].flatMap(([element, written], index): Edit[] => {
      // An inline script asks more of a Content Security Policy, so a made page keeps it only if it is used.
      const isIdle = page.from.isMade && !needs.importsLibraryByName && !needs.fixedImports.size
      if (isIdle) return [[element.start, element.end, '']]
      const map = this.#movedMap(written)
      if (index === 0 && needs.fixedImports.size) map.imports = { ...map.imports, ...added }
      const text = toText(map)
      return text === toText(written) ? [] : [[element.contentStart, element.contentEnd, text]]
    })
  }

  #movedMap(map: ImportMapJson): ImportMapJson {
    const url = (written: string): string =>
      typeof written === 'string' && isUrlLike(written) ? this.moved(written) : written
    // A key that starts with `/` is matched by imports that are written so, and by relative ones.
    const table = (entries: Record<string, string> = {}): Record<string, string> =>
      Object.fromEntries(
        Object.entries(entries).flatMap(([key, target]) =>
          [...(key.startsWith('/') ? [key] : []), url(key)].map((each) => [each, url(target)]),
        ),
      )
    const keyed = <Value>(
      entries: Record<string, Value> | undefined,
      value: (each: Value) => Value,
    ): Record<string, Value> | undefined =>
      entries &&
      Object.fromEntries(
        Object.entries(entries).map(([key, each]) => [this.moved(key), value(each)]),
      )
    return {
      ...map,
      imports: map.imports && table(map.imports),
      scopes: keyed(map.scopes, table),
      integrity: keyed(map.integrity, String),
    }
  }
}
