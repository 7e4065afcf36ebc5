// From a URL as it is written to the file that it means, and whether it means that at any base path.
import { fault } from '../../../../interpreter/errors/vugu-error.js'
import { deployFault } from '../web/findings.js'
import { isUrlLike } from '../web/import-map.js'
import { fileMeantBy, isOnSite, leadsAnywhere, pathOf, urlOf } from '../web/site-urls.js'
import type { Crawl } from './crawl.js'
import type { Need } from './needs.js'
import type { Reference } from './references.js'

/** The file that holds a reference. */
export interface Holder {
  readonly url: URL
  /** Whether the library resolves its imports, and not the browser. */
  readonly isComponent?: boolean
}

function warnOfFixed({ files }: Crawl, { written, site }: Reference): void {
  const advice = written.startsWith('/') ? 'Make it relative.' : 'It leads above the folder.'
  files.findings.warn(deployFault('fixed-url', site, written, advice))
}

/** A file that a script picks at run time may be any in the folder whose name ends as it does. */
async function followFolder(
  crawl: Crawl,
  folder: URL,
  { kind, ending, site }: Reference,
): Promise<void> {
  const { source, findings } = crawl.files
  const paths = await source.filesUnder(pathOf(folder).slice(0, -1), findings)
  for (const path of paths.filter((each) => each.endsWith(ending ?? ''))) {
    if (ending === '.vugu') await crawl.component(urlOf(path))
    else if (kind === 'import' && /\.m?js$/.test(path))
      await crawl.leniently(() => crawl.module(urlOf(path), site))
    // Any other is shipped as a public file, or else is a server's.
    else if (path.includes('/node_modules/')) await crawl.file(urlOf(path))
  }
}

async function followImport(
  crawl: Crawl,
  reference: Reference,
  holder: Holder,
): Promise<Need | undefined> {
  const { written, site, type, isLazy, ending } = reference
  if (holder.isComponent && written === 'vugu-js') return undefined
  if (holder.isComponent && written === 'vugu-js/router') return crawl.companion('router.js')
  const { importMap } = crawl.page
  const url = importMap.resolve(written, holder.url)
  if (url && !isOnSite(url)) return undefined
  crawl.importsLibraryByName ||= /^vugu-js\b/.test(written)
  if (
    url &&
    isUrlLike(written) &&
    !leadsAnywhere(written, holder.url, new URL(written, holder.url))
  ) {
    if (!written.startsWith('/')) warnOfFixed(crawl, reference)
    else if (!importMap.mapped(written, holder.url)) crawl.fixedImports.set(written, url)
  }
  if (url?.pathname.endsWith('/'))
    return void (ending && (await followFolder(crawl, url, reference)))
  if (url && isLazy && /\.(json|css)$/i.test(url.pathname) && (await crawl.file(url)))
    return undefined

  const isComponent = holder.isComponent && !type && /\.vugu$/i.test(url?.pathname ?? '')
  const need = url && (await (isComponent ? crawl.component(url) : crawl.module(url, site, type)))
  if (need) return need
  const reason = url ? 'it is no public file of the folder' : "the page's import map lacks it"
  const failure = fault('import-failed', site, written, reason)
  // Code may try for a module that it can do without.
  if (isLazy) crawl.files.findings.warn(failure)
  else crawl.report(failure)
}

/** Any string may be a URL. It counts as one if it names a file. */
async function followText(crawl: Crawl, reference: Reference, holder: Holder): Promise<void> {
  const { written } = reference
  const { files, page } = crawl
  if (/^(go|typescript|router)\.js$/.test(written) && !(await files.source.find(`/${written}`))) {
    // The app compiles text of its own, or reads the library as data.
    const names = [written, ...(written === 'go.js' ? await files.allGoPackages() : [])]
    for (const name of names) await files.need(`${files.libraryFolder}/${name}`)
  }
  if (!/^[^\s<>{}]+\.\w+$/.test(written) || /\.go$|\bgo\.(mod|sum)$/.test(written)) return
  for (const base of [page.base, holder.url]) {
    const url = fileMeantBy(written, base)
    if (!url) continue
    const path = pathOf(url)
    if (!files.needed.has(path) && !(await files.source.find(path))) continue
    if (written.startsWith('/')) warnOfFixed(crawl, reference)
    else if (base === page.base && !written.endsWith('.vugu')) crawl.pageUrls.push(reference)
    return void (await crawl.file(url))
  }
}

async function followFile(crawl: Crawl, url: URL, reference: Reference): Promise<void> {
  const { written, site, isFromPage } = reference
  if (await crawl.file(url)) {
    if (isFromPage && !written.startsWith('/')) crawl.pageUrls.push(reference)
  } else if (/\.\w+$/.test(url.pathname)) {
    // Without an ending, it is more likely a server's address, such as the action of a form.
    crawl.files.findings.warn(deployFault('missing-file', site, written))
  }
}

/** Ships what a reference leads to, and gives that if a page can be told of it ahead. */
export async function followReference(
  crawl: Crawl,
  reference: Reference,
  holder: Holder,
): Promise<Need | undefined> {
  const { kind, written, site, isFromPage } = reference
  if (kind === 'import') return followImport(crawl, reference, holder)
  if (kind === 'text') return void (await followText(crawl, reference, holder))
  const base = isFromPage ? crawl.page.base : holder.url
  const url = fileMeantBy(written, base)
  if (!url) return undefined
  const isFixed = written.startsWith('/')
  if (kind === 'link') return void (isFixed && crawl.fixedLinks.push(reference))
  // The library knows where the site is, and so what such a string means.
  const isUnderstood = kind === 'load' && isFromPage && isFixed
  if (!isUnderstood && !leadsAnywhere(written, base, url)) warnOfFixed(crawl, reference)
  if (url.pathname.endsWith('/')) return void (await followFolder(crawl, url, reference))
  if (kind === 'file') return void (await followFile(crawl, url, reference))
  const need = await crawl.component(url)
  if (!need) crawl.files.findings.warn(deployFault('missing-file', site, written))
  return need
}
