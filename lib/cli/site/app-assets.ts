// A Go app's own server had the app's folder as its root, so its URLs may not fit the served one.
import { holds } from '../go/source-tree.js'
import { nearestIndex } from './index-page.js'
import { publicFile } from './public-files.js'
import type { PublicTree } from './public-tree.js'

/** Where source lies is what makes its package, so it has one URL only. */
const SOURCE = /\.(go|vugu)$|\/(go\.mod|vugu-files\.json)$/

/** The path of the file that an app means by one that names none. `asker` is the path of its page. */
export async function assetFor(
  tree: PublicTree,
  path: string,
  asker = path,
): Promise<string | undefined> {
  if (SOURCE.test(path) || path.endsWith('/')) return undefined
  const index = await nearestIndex(tree, asker)
  if (!index) return undefined
  // A URL is either absolute, or relative to the folder that the page is shown for.
  const relative = holds(index.folder, path) ? [path.slice(index.folder.length)] : []
  for (const rest of [...relative, path]) {
    for (const home of index.homes) if (await publicFile(tree.root, home + rest)) return home + rest
  }
}
