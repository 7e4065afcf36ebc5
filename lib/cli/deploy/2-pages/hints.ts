// The links that let a page fetch at once what it would otherwise find step by step.
import type { Output } from '../1-gather/gather.js'
import { inLoadingOrder, type Need } from '../1-gather/needs.js'
import type { PageNeeds } from '../1-gather/page-needs.js'
import { digestOf } from '../web/digest.js'
import { pathOf, resolveOnSite, wayTo } from '../web/site-urls.js'
import { tagOf } from '../web/tags.js'

export interface HintOptions {
  /** What the URLs start from. */
  readonly base: URL
  /** Where in the page the hints go. */
  readonly offset: number
  /** The URLs of what pre-rendering has loaded. Given these, the page shows before any is needed. */
  readonly loaded?: readonly string[]
}

/** The URLs of the files that the page's own tags ask for in time, or in a way of their own. */
function askedFor({ page }: PageNeeds, offset: number): Set<string> {
  const tags = page.elements.filter(
    (each) =>
      each.isLink('modulepreload') ||
      (each.name === 'script' && (each.start < offset || each.get('integrity'))),
  )
  const urls = tags.flatMap(
    (each) => resolveOnSite(each.get('src') ?? each.get('href') ?? '', page.base) ?? [],
  )
  return new Set(urls.map(({ href }) => href))
}

/** The library takes these from the page (lib/loading/deployment.ts). */
function withVersion(url: URL, file: string | Buffer): URL {
  return new URL(`?vugu=${digestOf(file).slice(0, 10)}`, url)
}

export function hintsFor(
  needs: PageNeeds,
  output: Output,
  { base, offset, loaded }: HintOptions,
): string[] {
  const { page, library, hasOwnLibrary } = needs
  const nonce = page.nonceFor('script')
  const seen = askedFor(needs, offset)

  function attributesFor({ place, as }: Need): Record<string, string | undefined> | undefined {
    const url = typeof place === 'string' ? library && new URL(place, library) : place
    const file = url && output.get(pathOf(url))
    if (!file || seen.has(url.href)) return undefined
    seen.add(url.href)
    if (as !== 'source') {
      const destination = { module: undefined, json: 'json', css: 'style' }[as]
      return { rel: 'modulepreload', as: destination, href: wayTo(url, base), nonce }
    }
    if (!hasOwnLibrary || url.search) return undefined
    return {
      rel: 'preload',
      as: 'fetch',
      href: wayTo(withVersion(url, file), base),
      crossorigin: '',
    }
  }

  const used = (loaded ?? []).flatMap((url) => needs.needs.get(url) ?? [])
  return [...inLoadingOrder(needs.first), ...inLoadingOrder(used)].flatMap((need) => {
    const attributes = attributesFor(need)
    return attributes ? tagOf('link', { ...attributes, fetchpriority: loaded && 'low' }) : []
  })
}
