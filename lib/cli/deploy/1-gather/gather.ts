import { join } from 'node:path'
import { LISTING_NAME } from '../../go/listing.js'
import { holds } from '../../go/source-tree.js'
import { mayBeAsset } from '../../site/app-assets.js'
import { hidesCompanions, LIBRARY_FOLDER } from '../../site/library-files.js'
import { OWN_PATH } from '../../site/url-paths.js'
import { CommandError } from '../../terminal/command.js'
import { deployFault, type Findings } from '../web/findings.js'
import { pathOf, urlOf } from '../web/site-urls.js'
import { findPages, nearestPages } from './find-pages.js'
import { listingFor } from './go-program.js'
import { PageNeeds } from './page-needs.js'
import { serverSideFiles } from './server-side.js'
import { SiteFiles } from './site-files.js'
import type { SourceFolder } from './source-folder.js'

/** Files by their paths: where each lies on the disk, or its content. */
export type Output = Map<string, string | Buffer>

export interface GatheredSite {
  readonly pages: readonly PageNeeds[]
  /** All that is shipped. Pages are still as they were written. */
  readonly output: Output
  /** The paths of the files that are left out as a server's. */
  readonly withheld: readonly string[]
}

/** A script may work out the name of any component, so each is searched for what it needs. */
async function followUnnamed(files: SiteFiles, paths: string[], all: PageNeeds[]): Promise<void> {
  const apps = all.filter(({ library }) => library)
  const pages = apps.map(({ page }) => page)
  for (const path of paths.filter((each) => each.endsWith('.vugu') && !files.needed.has(each))) {
    const nearest = nearestPages(pages, path)
    for (const needs of apps.filter(({ page }) => !nearest.length || nearest.includes(page))) {
      await needs.leniently(() => needs.component(urlOf(path)))
    }
  }
}

/** The files that the library loads from beside itself. */
async function addCompanions({ needs, library, hasOwnLibrary, files }: PageNeeds): Promise<void> {
  for (const { place } of needs.values()) {
    if (!library || typeof place !== 'string') continue
    const path = pathOf(new URL(place, library))
    const isThere = await files.need(path)
    if (!isThere && hasOwnLibrary) files.needed.set(path, join(LIBRARY_FOLDER, place))
  }
}

/** A Go app's own server had its assets at the root, where its markup and its code ask for them. */
function addAssetsFromHomes({ page }: PageNeeds, shipped: Output, output: Output): void {
  const homes = (page.from.homes ?? []).filter(
    (home) => home !== page.folder && holds(page.folder, home),
  )
  for (const home of homes) {
    for (const [path, file] of shipped) {
      const copy = page.folder + path.slice(home.length)
      const isAsset = holds(home, path) && mayBeAsset(path) && !/\.html?$/i.test(path)
      if (isAsset && !output.has(copy)) output.set(copy, file)
    }
  }
}

function warnOfFixedLinks({ fixedLinks, isRouted, files }: PageNeeds): void {
  const advice = isRouted
    ? 'Elsewhere a click that the router does not take misses the site. Make it relative to a <base> or, in JavaScript, use router.href().'
    : 'Make it relative.'
  for (const { site, written } of fixedLinks)
    files.findings.warn(deployFault('fixed-url', site, written, advice))
}

function warnOfMovingUrls({ pageUrls, isRouted, page, files }: PageNeeds): void {
  if (!isRouted || page.baseElement) return
  for (const { site, written } of pageUrls)
    files.findings.warn(deployFault('moving-url', site, written, `${page.folder}/`))
}

/** Finds the pages of a folder, and all that has to be shipped with them. */
export async function gather(source: SourceFolder, findings: Findings): Promise<GatheredSite> {
  const paths = await source.filesUnder('', findings)
  const libraryFolder = (await hidesCompanions(source)) ? OWN_PATH.slice(0, -1) : ''
  const files = new SiteFiles(source, libraryFolder, findings)
  const pages: PageNeeds[] = []
  for await (const page of findPages(files, paths)) pages.push(await PageNeeds.of(page, files))
  if (!pages.length) {
    throw new CommandError(
      `${source.root} has no page. Put a root.vugu or an index.html in the folder.`,
    )
  }

  const appPages = pages
    .filter(({ page, library }) => library || page.main || page.mounts.length)
    .map(({ page }) => page)
  const serverSide = await serverSideFiles(files, paths, appPages)
  const publicPaths = paths.filter((path) => !serverSide.has(path))
  await followUnnamed(files, publicPaths, pages)
  for (const path of publicPaths) await files.need(path)
  for (const needs of pages) await addCompanions(needs)

  const output: Output = new Map(files.needed)
  for (const { folder } of files.goPrograms.filter((program) => program.files.length))
    output.set(`${folder}/${LISTING_NAME}`, listingFor(folder, files.goPrograms))
  for (const needs of pages) {
    addAssetsFromHomes(needs, files.needed, output)
    warnOfFixedLinks(needs)
    warnOfMovingUrls(needs)
  }
  // HTML that Go embeds is data.
  const embedded = new Set(files.goPrograms.flatMap((program) => program.files))
  const isShipped = ({ page }: PageNeeds): boolean =>
    appPages.includes(page) || !(serverSide.has(page.path) || embedded.has(page.path))
  return {
    pages: pages.filter(isShipped),
    output,
    withheld: [...serverSide].filter((path) => !output.has(path)),
  }
}
