import { availableParallelism } from 'node:os'
import type { GatheredSite } from '../1-gather/gather.js'
import type { PageNeeds } from '../1-gather/page-needs.js'
import type { Findings } from '../web/findings.js'
import { urlOf } from '../web/site-urls.js'
import { addDeepLinks, addSlashRepair, NOT_FOUND_PAGE, warnOfFixedUrls } from './deep-links.js'
import { pageText } from './page-text.js'
import { prerender, targetFor, type Target } from './prerender.js'
import { addWasmFiles } from './wasm-files.js'

/** The copy of a pre-rendered index that the paths which are not pre-rendered start from. */
const EMPTY_INDEX = 'vugu-app.html'

async function prerenderAll(
  targets: readonly Target[],
  { output }: GatheredSite,
): Promise<Map<string, string>> {
  const texts = new Map<string, string>()
  const waiting = targets.values()
  async function work(): Promise<void> {
    for (const target of waiting)
      for (const entry of await prerender(target, output)) texts.set(...entry)
  }
  const outcomes = await Promise.allSettled(Array.from({ length: availableParallelism() }, work))
  for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason
  return texts
}

/** Puts the site's pages into its output, with those at `paths` pre-rendered. */
export async function writePages(
  site: GatheredSite,
  paths: readonly string[],
  findings: Findings,
): Promise<void> {
  const { pages, output } = site
  const asked = paths.map((path) => targetFor(path, site))
  const targets = [...new Map(asked.map((each) => [each.files[0], each])).values()]
  // A link may lead to any of them, so all are there before the first is written.
  for (const { page } of pages) output.set(page.path, page.from.bytes)
  for (const file of targets.flatMap(({ files }) => files)) output.set(file, Buffer.alloc(0))
  for (const needs of pages) addWasmFiles(needs, output)

  const rendered = await prerenderAll(targets, site)
  const routed = new Map<PageNeeds, string>()
  for (const needs of pages) {
    const { page, isRouted, hasOwnLibrary } = needs
    // A host shows this one at any address, so no relative URL would hold in it.
    if (page.path === NOT_FOUND_PAGE) {
      warnOfFixedUrls(page, findings)
      continue
    }
    const takesDeepLinks = page.isIndex && isRouted && hasOwnLibrary
    const path =
      takesDeepLinks && rendered.has(page.path) ? `${page.folder}/${EMPTY_INDEX}` : page.path
    if (takesDeepLinks) routed.set(needs, path)
    output.set(path, Buffer.from(pageText(needs, output, urlOf(path)), page.encoding))
  }
  for (const [path, text] of rendered) output.set(path, Buffer.from(text))
  for (const target of targets) addSlashRepair(target, output)
  addDeepLinks(routed, output, findings)
}
