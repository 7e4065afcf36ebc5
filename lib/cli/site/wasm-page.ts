// Pages that were written to load a Go app as WebAssembly.
import { parentOf, resolvePath } from '../../../interpreter/go/loading/file-tree.js'
import { scriptsOf } from '../go/component-scripts.js'
import { findApps } from '../go/find-apps.js'
import { readSource } from '../go/packages.js'
import { sourcesIn, type SourceTree } from '../go/source-tree.js'
import { standInUrl } from './wasm-stand-in.js'

const COMMENT_OR_SCRIPT = /<!--[^]*?-->|<script\s(?:[^>]*\s)?src\s*=\s*["']?([^\s"'>]+)[^>]*>/gi
export const GO_LOADER = /(^|\/)wasm_exec[\w.-]*\.js([?#]|$)/
const WASM_URL = /[^\s"'`=(){}<>]*\.wasm\b/g

export interface WasmPage {
  /** The folder of the main package. */
  readonly app: string
  /** How the paths of the missing modules end. */
  readonly endings: readonly string[]
  /** The page, with the stand-in in place of wasm_exec.js. */
  readonly bytes: Buffer
}

/** Latin-1 has a character for each byte, so a page keeps its encoding. */
const textOf = (bytes: Uint8Array = new Uint8Array()): string =>
  Buffer.from(bytes).toString('latin1')

const scriptUrlsOf = (page: string): string[] =>
  [...page.matchAll(COMMENT_OR_SCRIPT)].flatMap(([, url]) => url ?? [])

const loadsGo = (page: string): boolean => scriptUrlsOf(page).some((url) => GO_LOADER.test(url))

/** The paths that a URL may mean, to a server that had any of these folders as its root. */
function pathsFor(url: string, folders: readonly string[]): string[] {
  const path = url.replace(/[?#].*/, '').replace(/^\/+/, '')
  return folders.map((folder) => resolvePath(folder, path))
}

/** The code that fetches the module may be in the page, or in a script of the app. */
async function wasmUrlsOf(tree: SourceTree, page: string, folders: string[]): Promise<string[]> {
  const paths = scriptUrlsOf(page)
    .filter((url) => !GO_LOADER.test(url))
    .flatMap((url) => pathsFor(url, folders))
  const scripts = await Promise.all(paths.map(async (path) => textOf(await tree.read(path))))
  return [page, ...scripts].flatMap((text) => text.match(WASM_URL) ?? [])
}

/** A name that a script puts together leaves only its ending, which any module beside it has. */
async function isThere(tree: SourceTree, url: string, folders: string[]): Promise<boolean> {
  if (/^(https?:)?\/\//.test(url)) return true
  for (const path of pathsFor(url, folders)) {
    const name = path.slice(path.lastIndexOf('/') + 1)
    const { files = [] } = (await tree.entries(parentOf(path))) ?? {}
    if (files.some((each) => (name === '.wasm' ? each.endsWith(name) : each === name))) return true
  }
  return false
}

/** The apps in the page's folder or below it, or else above a folder of assets, such as static/. */
async function appsAround(tree: SourceTree, folder: string): Promise<string[]> {
  const sources = await sourcesIn(tree, folder)
  const apps = await findApps(tree, folder)
  if (apps.length) return apps
  const root = `${folder}/root.vugu`
  // Here the page says that a root with no script is Go.
  if (sources.includes(root)) {
    return scriptsOf(await readSource(tree, root)).hasJavaScript ? [] : [folder]
  }
  return folder && !sources.length ? appsAround(tree, parentOf(folder)) : []
}

/** Gives nothing unless the page, which lies in `folder`, loads a Vugu app that has not been built. */
export async function readWasmPage(
  tree: SourceTree,
  bytes: Buffer,
  folder: string,
): Promise<WasmPage | undefined> {
  const page = textOf(bytes)
  if (!loadsGo(page) || page.includes('vugu-main')) return undefined
  const apps = await appsAround(tree, folder)
  if (!apps.length) return undefined

  const folders = [folder, '', ...apps]
  const named = await wasmUrlsOf(tree, page, folders)
  const urls = named.length ? named : ['.wasm']
  for (const url of urls) if (await isThere(tree, url, folders)) return undefined

  const endings = urls.map((url) => url.slice(url.lastIndexOf('/') + 1))
  // Go names a program after its folder.
  const app = apps.find((each) => endings.includes(`${each.split('/').pop()}.wasm`)) ?? apps[0]
  // The whole tag goes, since an `integrity` attribute would refuse the stand-in.
  const text = page.replace(COMMENT_OR_SCRIPT, (tag, url?: string) =>
    url && GO_LOADER.test(url) ? `<script src="${standInUrl(app)}">` : tag,
  )
  return { app, endings, bytes: Buffer.from(text, 'latin1') }
}
