// Tells the main package of a Vugu app from servers, tools and libraries.
import { scriptsOf } from './component-scripts.js'
import { readPackage, readSource, withImports, type GoPackage } from './packages.js'
import { isOwnCode, levelsOf, sourcesIn, type SourceTree } from './source-tree.js'

const RENDERER = /^github\.com\/vugu\/vugu(\/v2)?\/domrender$/

/** The renderer of Vugu 0.1 has no package of its own. */
export const renders = ({ code }: GoPackage): boolean =>
  code.some(
    ({ imports, snippet }) =>
      imports.some((path) => RENDERER.test(path)) || /\bNewJSEnv\(/.test(snippet.text),
  )

const declaresMain = ({ code }: GoPackage): boolean =>
  code.some(({ snippet }) => /^\s*func\s+main\s*\(/m.test(snippet.text))

/** Scripts have no package clause, and so give `main` unless a `.go` file says otherwise. */
function isMain({ code }: GoPackage): boolean {
  const names = code.flatMap(({ packageName }) => packageName ?? [])
  return names.length ? names.includes('main') : code.length > 0
}

async function reachesRenderer(tree: SourceTree, found: GoPackage): Promise<boolean> {
  return (await withImports(tree, found)).some(renders)
}

/** The language of a folder's root.vugu, if it has one. */
export async function rootLanguage(
  tree: SourceTree,
  folder: string,
): Promise<'go' | 'javascript' | undefined> {
  const path = `${folder}/root.vugu`
  if (!(await sourcesIn(tree, folder)).includes(path)) return undefined
  const { hasJavaScript, go } = scriptsOf(await readSource(tree, path))
  if (hasJavaScript) return 'javascript'
  if (go.length) return 'go'
  const found = await readPackage(tree, folder)
  // A JavaScript app may have a server in Go, with no build constraint to say that it is one.
  return found.code.length && !(await isServerSide(tree, found)) ? 'go' : 'javascript'
}

/**
 * The folders of the likeliest Go apps at or below a folder: the shallowest main packages that have
 * a root.vugu or use the renderer, or else those that leave rendering to a package they import.
 */
export async function findApps(tree: SourceTree, top: string): Promise<string[]> {
  if ((await rootLanguage(tree, top)) === 'javascript') return []
  let indirect: string[] = []
  for await (const level of levelsOf(tree, top, isOwnCode)) {
    const [direct, others]: string[][] = [[], []]
    for (const folder of level) {
      const found = await readPackage(tree, folder)
      if (!isMain(found)) continue
      const language = await rootLanguage(tree, folder)
      if (language === 'javascript') continue
      if (language || (declaresMain(found) && renders(found))) direct.push(folder)
      else if (declaresMain(found) && (await reachesRenderer(tree, found))) others.push(folder)
    }
    if (direct.length) return direct
    if (!indirect.length) indirect = others
  }
  return indirect
}

/** Whether a package has a `main` that shows nothing in a page, such as a server's. */
export async function isServerSide(tree: SourceTree, found: GoPackage): Promise<boolean> {
  return declaresMain(found) && !(await reachesRenderer(tree, found))
}
