// Many apps have no page of their own: their development server makes it, and names the styles.
import { decodeHTMLAttribute } from 'entities/decode'
import type { Node } from '../../../interpreter/go/1-parse/nodes.js'
import { snippetOf } from '../../../interpreter/go/1-parse/parse.js'
import { nodesOf, readGoCode, stringOf } from './go-code.js'
import { readSource } from './packages.js'
import { isOwnCode, levelsOf, sourcesIn, type SourceTree } from './source-tree.js'

const SERVER_PACKAGE = /^github\.com\/vugu\/vugu(\/v2)?\/(devutil|simplehttp)$/

/** As in `"<link rel='stylesheet' href='app.css'>"`. */
function linkedBy(node: Node): string[] {
  const tags = stringOf(node)?.match(/<!--[^]*?-->|<link\s[^>]*>/gi) ?? []
  return tags
    .filter((tag) => /^<link[^]*\srel\s*=\s*["']?stylesheet/i.test(tag))
    .flatMap((tag) => /\shref\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/i.exec(tag)?.slice(1) ?? [])
    .filter((href) => href && !/{{|%[sv]/.test(href))
    .map(decodeHTMLAttribute)
}

/** As in `DefaultStaticData["CSSFiles"] = []string{"app.css"}`. */
function listedBy(node: Node): string[] {
  if (node.kind !== 'Assignment') return []
  const [[target], [value]] = [node.targets, node.values]
  const isList = target.kind === 'Index' && stringOf(target.indices[0]) === 'CSSFiles'
  if (!isList || value.kind !== 'CompositeLiteral') return []
  return value.elements.flatMap((element) => stringOf(element.value) ?? [])
}

/** The URLs of the stylesheets, from the shallowest Vugu server at or below a folder that has any. */
export async function serverStylesheets(tree: SourceTree, top: string): Promise<string[]> {
  for await (const level of levelsOf(tree, top, isOwnCode)) {
    const paths = (await Promise.all(level.map((folder) => sourcesIn(tree, folder)))).flat()
    for (const path of paths.filter((each) => each.endsWith('.go'))) {
      const code = readGoCode(snippetOf(await readSource(tree, path)))
      if (!code.imports.some((each) => SERVER_PACKAGE.test(each))) continue
      const urls = nodesOf(code).flatMap((node) => [...linkedBy(node), ...listedBy(node)])
      if (urls.length) return [...new Set(urls)]
    }
  }
  return []
}
