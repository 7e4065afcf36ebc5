// A Go app's own server had the app's folder as its root, so its URLs may not fit the served one.
import { holds } from '../go/source-tree.js'
import { nearestIndex, type IndexPage } from './index-page.js'
import { publicFile } from './public-files.js'
import type { PublicTree } from './public-tree.js'

/** Where source lies is what makes its package, so it has one URL only. */
const SOURCE = /\.(go|vugu)$|\/(go\.mod|vugu-files\.json)$/

export const mayBeAsset = (path: string): boolean => !SOURCE.test(path) && !path.endsWith('/')

/** The path of the file that an app means by one that names none. `asker` is the path of its page. */
export async function assetFor(
  tree: PublicTree,
  path: string,
  asker = path,
): Promise<string | undefined> {
  const index = mayBeAsset(path) && (await nearestIndex(tree, asker))
  return index ? assetIn(tree, index, path) : undefined
}

/** The same, for a page that is known. */
export async function assetIn(
  tree: PublicTree,
  index: Pick<IndexPage, 'folder' | 'homes'>,
  path: string,
): Promise<string | undefined> {
  if (!mayBeAsset(path)) return undefined
  // A URL is either absolute, or relative to the folder that the page is shown for.
  const relative = holds(index.folder, path) ? [path.slice(index.folder.length)] : []
  for (const rest of [...relative, path]) {
    for (const home of index.homes) if (await publicFile(tree.root, home + rest)) return home + rest
  }
}
