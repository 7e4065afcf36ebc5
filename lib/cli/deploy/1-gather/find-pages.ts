// The pages of a site: its HTML files, and those that `vugu serve` would make.
import { parentOf } from '../../../../interpreter/go/loading/file-tree.js'
import { findApps, isServerSide } from '../../go/find-apps.js'
import { readPackage } from '../../go/packages.js'
import { holds, isOwnCode, levelsOf } from '../../go/source-tree.js'
import { indexPage } from '../../site/index-page.js'
import { readWasmPage } from '../../site/wasm-page.js'
import { Page } from './page.js'
import type { SiteFiles } from './site-files.js'
import type { SourceFolder } from './source-folder.js'

/** Any other HTML is a fragment that a script inserts somewhere, or a server's template. */
function isPage({ html, elements, isIndex }: Page): boolean {
  const { text } = html.source
  if (
    elements.some(
      (each) => each.name === 'script' && /\bvugu\b/.test(text.slice(each.start, each.end)),
    )
  )
    return true
  const isDocument = /^\s*<!doctype/i.test(text) || elements[0]?.name === 'html'
  const isTemplate = elements.some(({ attributes }) =>
    attributes.some(({ value }) => value.includes('{{')),
  )
  return (isIndex || isDocument) && !isTemplate
}

async function ownPage(source: SourceFolder, path: string): Promise<Page | undefined> {
  const bytes = await source.read(path)
  if (!bytes) return undefined
  const folder = parentOf(path)
  const wasm = await readWasmPage(source, bytes, folder)
  const homes = wasm && (await indexPage(source, folder))?.homes
  const page = new Page({ path, name: source.nameOf(path), bytes, wasm, homes })
  return wasm || page.mounts.length || page.main || isPage(page) ? page : undefined
}

async function madePage(source: SourceFolder, folder: string): Promise<Page | undefined> {
  const index = await indexPage(source, folder)
  if (!index) return undefined
  const path = `${folder}/index.html`
  const bytes = await index.bytes()
  const wasm = await readWasmPage(source, bytes, parentOf(index.path))
  const { homes } = index
  return new Page({ path, name: source.nameOf(index.path), bytes, wasm, homes, isMade: !wasm })
}

/** Whether a folder holds an app of its own that no page runs yet. */
async function lacksPage(
  { source, needed, goPrograms }: SiteFiles,
  folder: string,
): Promise<boolean> {
  const root = `${folder}/root.vugu`
  if (needed.has(root) || goPrograms.some((each) => each.folder === folder)) return false
  const apps = await findApps(source, folder)
  if (!apps.length) return Boolean(await source.find(root))
  return apps[0] === folder && !(await isServerSide(source, await readPackage(source, folder)))
}

/** What a page leads to has to be in `files` before the next is asked for, or it would get a page too. */
export async function* findPages(files: SiteFiles, paths: readonly string[]): AsyncIterable<Page> {
  const { source } = files
  for (const path of paths.filter((each) => /\.html?$/i.test(each))) {
    const page = await ownPage(source, path)
    if (page) yield page
  }
  for await (const level of levelsOf(source, '', isOwnCode)) {
    for (const folder of level.filter((each) => !paths.includes(`${each}/index.html`))) {
      const isWanted = !folder || (await lacksPage(files, folder))
      const page = isWanted && (await madePage(source, folder))
      if (page) yield page
    }
  }
}

/** The pages of the nearest folder at or above a path that has any. */
export function nearestPages(pages: readonly Page[], path: string): Page[] {
  const above = pages.filter(({ folder }) => holds(folder, path))
  const deepest = Math.max(...above.map(({ folder }) => folder.length))
  return above.filter(({ folder }) => folder.length === deepest)
}
