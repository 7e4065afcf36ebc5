// The pages of a site: its HTML files, and those that `vugu serve` would make.
import { parentOf } from '../../../../interpreter/go/loading/file-tree.js'
import { findApps, isServerSide } from '../../go/find-apps.js'
import { holds, isOwnCode, levelsOf } from '../../go/source-tree.js'
import { indexPage } from '../../site/index-page.js'
import { readWasmPage } from '../../site/wasm-page.js'
import { pathOf } from '../web/site-urls.js'
import { Page } from './page.js'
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

/** Whether a folder below the top holds an app that no page runs yet. */
async function lacksPage(source: SourceFolder, folder: string, pages: Page[]): Promise<boolean> {
  if (pages.some(({ main }) => main && pathOf(main.url) === `${folder}/`)) return false
  const apps = await findApps(source, folder)
  if (apps.length) return apps[0] === folder && !(await isServerSide(source, folder))
  const root = `${folder}/root.vugu`
  const isMounted = pages.some(({ mounts, base }) =>
    mounts.some((each) => pathOf(new URL(each.get('vugu-mount') || 'root.vugu', base)) === root),
  )
  return !isMounted && !!(await source.find(root))
}

export async function findPages(source: SourceFolder, files: readonly string[]): Promise<Page[]> {
  const pages: Page[] = []
  for (const path of files.filter((each) => /\.html?$/i.test(each))) {
    const page = await ownPage(source, path)
    if (page) pages.push(page)
  }
  for await (const level of levelsOf(source, '', isOwnCode)) {
    for (const folder of level) {
      if (files.includes(`${folder}/index.html`)) continue
      const page =
        (!folder || (await lacksPage(source, folder, pages))) && (await madePage(source, folder))
      if (page) pages.push(page)
    }
  }
  return pages
}

/** The pages of the nearest folder at or above a path that has any. */
export function nearestPages(pages: readonly Page[], path: string): Page[] {
  const above = pages.filter(({ folder }) => holds(folder, path))
  const deepest = Math.max(...above.map(({ folder }) => folder.length))
  return above.filter(({ folder }) => folder.length === deepest)
}
