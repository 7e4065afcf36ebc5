// Finds things in JavaScript with the editor's parser, which also reads TypeScript and code that is
// only half typed. The build bundles this file with editor.js.
import { javascriptLanguage, typescriptLanguage } from '@codemirror/lang-javascript'

const PARSERS = {
  script: javascriptLanguage.parser,
  typescript: typescriptLanguage.parser,
  expression: javascriptLanguage.parser.configure({ top: 'SingleExpression' }),
}

const IMPORTERS = ['ImportDeclaration', 'ExportDeclaration', 'DynamicImport']

function nodesIn(code, kind, names) {
  const nodes = []
  PARSERS[kind].parse(code).iterate({
    enter({ name, node }) {
      if (names.includes(name)) nodes.push(node)
    },
  })
  return nodes
}

/** The last token before a loop's body, unless the head is not complete. */
function endOfHead(loop) {
  if (loop.name === 'DoStatement') return loop.firstChild
  const heads = ['ParenthesizedExpression', 'ForSpec', 'ForInSpec', 'ForOfSpec']
  const head = heads.map((name) => loop.getChild(name)).find(Boolean)
  return head?.getChild(')')
}

/** Go's grammar has the same name for a label's node. */
export function withLabels(statement) {
  return statement.parent.name === 'LabeledStatement' ? withLabels(statement.parent) : statement
}

/**
 * The offsets of each loop: `from` its keyword `to` its end, and where its `labels` and its `body`
 * begin. `kind` is a key of PARSERS.
 */
export function findLoops(code, kind) {
  return nodesIn(code, kind, ['ForStatement', 'WhileStatement', 'DoStatement'])
    .filter(endOfHead)
    .map((loop) => ({
      from: loop.from,
      to: loop.to,
      labels: withLabels(loop).from,
      body: endOfHead(loop).to,
    }))
}

/** The offset of each path in a module's imports that starts with `./`, `../` or `/`. */
export function findPathImports(code) {
  return nodesIn(code, 'script', ['String', 'TemplateString'])
    .filter((node) => IMPORTERS.includes(node.parent.name) && node.prevSibling.name !== 'default')
    .filter(({ from, to }) => /^.\.{0,2}\/(?!\/)/.test(code.slice(from, to)))
    .map(({ from }) => from + 1)
}
