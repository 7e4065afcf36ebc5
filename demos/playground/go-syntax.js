// Finds things in Go with the editor's parser. The build bundles this file with editor.js.
import { goLanguage } from '@codemirror/lang-go'
import { withLabels } from './syntax.js'

/** The grammar lacks `for range x`, so it is shown a condition of the same length. */
const parse = (code) => goLanguage.parser.parse(code.replace(/(?<=\bfor\s+)range\b/g, '_ == '))

/** As `findLoops` in syntax.js. A loop's `body` begins inside its brace. */
export function findGoLoops(code) {
  const loops = []
  parse(code).iterate({
    enter({ name, node, from, to }) {
      const block = name === 'ForStatement' ? node.getChild('Block') : null
      if (block?.firstChild.name !== '{') return
      loops.push({ from, to, labels: withLabels(node).from, body: block.from + 1 })
    },
  })
  return loops
}

/** Where the package clause and the imports end, or 0 if there are none. */
export function endOfGoImports(code) {
  const { topNode } = parse(code)
  return (topNode.getChildren('ImportDecl').at(-1) ?? topNode.getChild('PackageClause'))?.to ?? 0
}
