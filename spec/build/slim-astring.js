import { cut, replace, replaceAll, rewrite } from './rewrite.js'

/** Removes members of the generator. */
const without = (...types) =>
  types.map((type) =>
    replaceAll(new RegExp(`^ {2}${type}\\(node, state\\) \\{[^]*?^ {2}\\},`, 'gm'), ''),
  )

/** Only strict functions are printed, from acorn's trees, with `import` already rewritten. */
const DROP_UNPRINTED_NODES = [
  ...without('Program', 'WithStatement', 'TemplateElement', 'RegExpLiteral'),
  ...without('ImportDeclaration', 'ImportAttribute', 'ImportExpression'),
  ...without('ExportDefaultDeclaration', 'ExportNamedDeclaration', 'ExportAllDeclaration'),
  cut('if (node.raw != null) {', '\n  },', 'state.write(node.raw)'),
  replace('if (node.prefix) {\n      const {', 'if (true) { const {'),
]

/** No comments, no indentation and no source map. Line breaks stay, for those who debug. */
const FIX_THE_OPTIONS = [
  cut('const { stringify } = JSON', 'const OPERATOR_PRECEDENCE'),
  replaceAll(/const \{ lineEnd, writeComments \} = state/g, ''),
  replaceAll(/const \w*[iI]ndent = .*|^ *state\.indentLevel.*/gm, ''),
  cut('function reindent(', 'function hasCallExpression('),
  replaceAll(/\bwriteComments(?= &&|\) \{)/g, 'false'),
  replaceAll(/state\.write\(\w*[iI]ndent\)|\b\w*[iI]ndent \+ /g, ''),
  replaceAll(/(?<=state\.write\(|\+ )lineEnd/g, String.raw`'\n'`),
  replaceAll(/state\.expressionsPrecedence/g, 'EXPRESSIONS_PRECEDENCE'),
]

/** The state is then only the output, which becomes a variable. */
const DISSOLVE_THE_STATE = [
  replaceAll(/const \{ generator \} = state/g, ''),
  replaceAll(/\b(?:this|generator)\[[^\n]*?type\]\((.+), state\)/g, (node) => `print(${node})`),
  replaceAll(/\b(?:this|generator)\.(?=[A-Z])/g, 'GENERATOR.'),
  replaceAll(/(state\.write\(.*), (?:node|quasi|params\[0\])\)$/gm, (call) => `${call})`),
  replace("(node.id ? node.id.name : ''),\n      node,", "(node.id ? node.id.name : '')"),
  replaceAll(/state\.write\(/g, 'write('),
  replaceAll(/, state(?=\))|(?<=\()state, /g, ''),
  (code) =>
    `${code.slice(0, code.indexOf('const EMPTY_OBJECT'))}
    let output
    function write(code) { output += code }
    function print(node) { GENERATOR[node.type](node) }
    export function generate(node) {
      output = ''
      print(node)
      return output
    }`,
]

/** astring's `generate` for functions. It prints the same tokens, without indentation. */
export const slimAstring = () =>
  rewrite({
    file: 'astring/dist/astring.mjs',
    checksum: '3e85db1495bf',
    edits: [DROP_UNPRINTED_NODES, FIX_THE_OPTIONS, DISSOLVE_THE_STATE],
  })
