// A static host has no file for a router's URL. Most answer with the site's 404.html, which then finds the app.
import { FILE_TYPES } from '../../site/router-url.js'
import type { Output } from '../1-gather/gather.js'
import type { PageNeeds } from '../1-gather/page-needs.js'
import type { Page } from '../1-gather/page.js'
import { deployFault, type Findings } from '../web/findings.js'
import { urlsOf } from '../web/markup-urls.js'
import { pathOf, resolveOnSite, urlOf, wayTo } from '../web/site-urls.js'
import { tagOf } from '../web/tags.js'
import type { Target } from './prerender.js'

export const NOT_FOUND_PAGE = '/404.html'
const SCRIPT = 'vugu-deep-link.js'

/** The page cannot know where the site's top is, so it tries this many folders for the script. */
const MOST_LEVELS = 8

/** Runs in the page, from its source text: it can use nothing else in this file. */
function openApp(own: string, apps: [folder: string, page: string][], fileTypes: RegExp): void {
  const { dataset } = document.documentElement
  // The nearest script runs first. Any other is that of a site further up.
  if (dataset.seen || fileTypes.test(location.pathname)) return
  dataset.seen = 'true'
  const [, page] =
    apps.find(([folder]) => location.href.startsWith(new URL(folder, own).href)) ?? []
  if (!page) return
  const url = new URL(page, own)
  // The library puts the address back (lib/loading/deployment.ts).
  url.searchParams.set('vugu-url', location.href)
  document.body.hidden = true
  location.replace(url)
}

function notFoundPage(nonce: string | undefined): string {
  const scripts = Array.from({ length: MOST_LEVELS }, (_, level) => {
    return `${tagOf('script', { type: 'module', nonce, src: '../'.repeat(level) + SCRIPT })}</script>`
  })
  const head = ['<!doctype html>', '<meta charset="utf-8">', '<title>Not found</title>']
  return [...head, ...scripts, '<p>This page was not found.</p>', ''].join('\n')
}

/** @param apps Each routed index page, with the path of its copy that holds no HTML of a route. */
export function addDeepLinks(
  apps: ReadonlyMap<PageNeeds, string>,
  output: Output,
  findings: Findings,
): void {
  if (!apps.size) return
  if (output.has(NOT_FOUND_PAGE)) {
    return findings.warn(
      "The app has a 404.html of its own, so a router's URL opens only if it is pre-rendered.",
    )
  }
  const fromTop = (path: string): string => wayTo(urlOf(path), urlOf('/'))
  const table = [...apps]
    .map(([{ page }, file]) => [
      fromTop(`${page.folder}/`),
      fromTop(file.replace(/index\.html$/, '')),
    ])
    .sort(([a], [b]) => b.length - a.length)
  const [[{ page }]] = apps
  output.set(NOT_FOUND_PAGE, Buffer.from(notFoundPage(page.nonceFor('script'))))
  output.set(
    `/${SCRIPT}`,
    Buffer.from(`(${openApp})(import.meta.url, ${JSON.stringify(table)}, ${FILE_TYPES})\n`),
  )
}

/** For an app's own 404.html. */
export function warnOfFixedUrls({ html, elements }: Page, findings: Findings): void {
  const advice = 'A 404.html has many addresses, so it stays as it is written.'
  for (const [written, offset] of elements.flatMap((element) => urlsOf(html, element))) {
    if (/^\/(?!\/)/.test(written))
      findings.warn(deployFault('fixed-url', html.source.at(offset), written, advice))
  }
}

const DROP_SLASH = `location.replace(location.href.replace(/\\/(?=[?#]|$)/, ''))\n`

/**
 * Some servers answer `/about/` with about.html, whose URLs then lead one folder too deep. Where it looks
 * for the library, it finds a script that takes the slash away.
 */
export function addSlashRepair({ needs: { library }, files }: Target, output: Output): void {
  if (files.length < 2 || !library) return
  const [inFolder, beside] = files.map(urlOf)
  const entry = output.has('/vugu.js') ? urlOf('/vugu.js') : library
  const path = pathOf(resolveOnSite(wayTo(entry, beside), inFolder)!)
  if (!output.has(path)) output.set(path, Buffer.from(DROP_SLASH))
}
