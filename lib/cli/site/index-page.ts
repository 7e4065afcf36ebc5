// Decides which page answers for a folder.
import { parentOf } from '../../../interpreter/go/loading/file-tree.js'
import { findApps, rootLanguage } from '../go/find-apps.js'
import { choosingPage, mountingPage, runningPage } from './made-pages.js'
import { withOpenFile } from './open-file.js'
import { publicFile } from './public-files.js'
import type { PublicTree } from './public-tree.js'
import { readWasmPage } from './wasm-page.js'

/** Where the server of a Go app usually had its page and assets. */
const ASSET_FOLDERS = ['', '/static', '/public', '/dist', '/web', '/www']

export interface IndexPage {
  /** The folder that it answers for. */
  readonly folder: string
  /** The file that it is, or whose coming would replace it. */
  readonly path: string
  /** For a Go app, the folders that its own server may have had as its root. */
  readonly homes: readonly string[]
  bytes(): Buffer | Promise<Buffer>
}

async function ownPage(tree: PublicTree, folder: string): Promise<IndexPage | undefined> {
  const path = `${folder}/index.html`
  const file = await publicFile(tree.root, path)
  if (!file) return undefined
  const bytes = (): Promise<Buffer> => withOpenFile(file, path, (opened) => opened.bytes())
  const written = await tree.read(path)
  const wasmPage = written && (await readWasmPage(tree, written, folder))
  return { folder, path, homes: wasmPage ? [folder, ...upwardFrom(wasmPage.app)] : [], bytes }
}

const upwardFrom = (folder: string): string[] =>
  folder ? [folder, ...upwardFrom(parentOf(folder))] : ['']

/** The page that the app has elsewhere, unless that is a template, or else one that is made for it. */
async function appPage(tree: PublicTree, folder: string, app: string): Promise<IndexPage> {
  const homes = upwardFrom(app)
  for (const home of homes.flatMap((base) => ASSET_FOLDERS.map((name) => base + name))) {
    const path = `${home}/index.html`
    const bytes = await tree.read(path)
    const wasmPage = bytes && !bytes.includes('{{') && (await readWasmPage(tree, bytes, home))
    if (wasmPage && wasmPage.app === app) {
      return { folder, path, homes: [home, ...homes], bytes: () => bytes }
    }
  }
  const bytes = (): Promise<Buffer> => runningPage(tree, folder, app)
  return { folder, path: `${folder}/index.html`, homes, bytes }
}

/** A folder's index.html, or else a page that runs its Go app or mounts its root.vugu. */
export async function indexPage(tree: PublicTree, folder: string): Promise<IndexPage | undefined> {
  const own = await ownPage(tree, folder)
  if (own) return own
  const made = (bytes: Buffer): IndexPage => ({
    folder,
    path: `${folder}/index.html`,
    homes: [],
    bytes: () => bytes,
  })
  const apps = await findApps(tree, folder)
  if (apps.length === 1) return appPage(tree, folder, apps[0])
  if (apps.length > 1) return made(choosingPage(apps))
  const language = await rootLanguage(tree, folder)
  // A root that some main package imports is not an app, and must not take that one's router URLs.
  const isImported = language === 'go' && (await findApps(tree, '')).length > 0
  return language && !isImported ? made(mountingPage(folder)) : undefined
}

/** The index of the folder that holds a path, or of the nearest one above it. */
export async function nearestIndex(tree: PublicTree, path: string): Promise<IndexPage | undefined> {
  const folder = parentOf(path)
  return (await indexPage(tree, folder)) ?? (folder ? nearestIndex(tree, folder) : undefined)
}
