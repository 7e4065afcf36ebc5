// Tells the files that belong to a Go server or to its tools from those that a page may ask for.
import { patternsOf } from '../../../../interpreter/go/loading/embed-patterns.js'
import { parentOf } from '../../../../interpreter/go/loading/file-tree.js'
import { LISTING_NAME } from '../../go/listing.js'
import { readSource } from '../../go/packages.js'
import { pathOf } from '../../site/public-files.js'
import type { Page } from './page.js'
import type { SiteFiles } from './site-files.js'

const GO_SOURCE = /\.go$|\/go\.(mod|sum|work|work\.sum)$/i

/** A server's package may hold the client's assets, in order to embed them. */
const FOR_BROWSERS = /\.(css|svg|png|jpe?g|gif|webp|avif|ico|woff2?|[ot]tf|mp[34]|webm|ogg|wav)$/i

/** The files that Go's source names one by one in `//go:embed`, such as a key. Patterns take assets. */
async function embeddedByName({ source }: SiteFiles, path: string): Promise<string[]> {
  const { text } = await readSource(source, path)
  const directives = text.match(/(?<=^[ \t]*\/\/)go:embed[ \t].*/gm) ?? []
  return directives.flatMap(patternsOf).map((name) => `${parentOf(path)}/${name}`)
}

/** Those of the folder's files that are left out unless a page leads to them. */
export async function serverSideFiles(
  files: SiteFiles,
  paths: readonly string[],
  appPages: readonly Page[],
): Promise<Set<string>> {
  const { source, needed } = files
  const unused = paths.filter((path) => path.endsWith('.go') && !needed.has(path))
  const goFolders = new Set(unused.map(parentOf))
  const hasGo = paths.some((path) => GO_SOURCE.test(path))
  const modules = paths.filter((path) => path.endsWith('/go.mod')).map(parentOf)
  const clientFolders = new Set([
    '',
    ...appPages.map(({ folder }) => folder),
    ...[...needed.keys()].filter((path) => /\.(go|vugu)$/.test(path)).map(parentOf),
  ])
  const embedded = new Set<string>()
  for (const path of unused)
    for (const each of await embeddedByName(files, path)) embedded.add(each)

  /** A file goes with the nearest folder above it that has an app's page or a package. */
  function isInServer(folder: string): boolean {
    if (clientFolders.has(folder)) return false
    return goFolders.has(folder) || isInServer(parentOf(folder))
  }

  const isVendored = (path: string): boolean =>
    modules.some(
      (top) => path.startsWith(`${top}/vendor/`) && paths.includes(`${top}/vendor/modules.txt`),
    )

  async function isServerSide(path: string): Promise<boolean> {
    if (GO_SOURCE.test(path) || path.endsWith(`/${LISTING_NAME}`) || isVendored(path)) return true
    if (hasGo && path.includes('/testdata/')) return true
    const folder = parentOf(path)
    if (embedded.has(path) || isInServer(folder)) return !FOR_BROWSERS.test(path)
    return (
      path.endsWith('.vugu') &&
      (await files.goComponentsIn(folder)).includes(path.slice(folder.length + 1))
    )
  }

  const found = new Set<string>()
  const isAppPage = (path: string): boolean => appPages.some((page) => page.path === path)
  for (const path of paths.filter((each) => !needed.has(each) && !isAppPage(each))) {
    // A link is judged by where it leads, too.
    const target = pathOf(source.root, (await source.find(path))!)
    if ((await isServerSide(path)) || (await isServerSide(target))) found.add(path)
  }
  return found
}
