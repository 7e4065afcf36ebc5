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

/** Shorter forms of astring's loops and tests, which it unrolls for speed. */
const SHORTEN = [
  cut('if (nodes != null && nodes.length > 0) {', "state.write(')')", 'writeList(nodes)\n'),
  cut(
    'const { declarations } = node',
    '\n}',
    "state.write(node.kind + ' ')\nwriteList(node.declarations)",
  ),
  cut(
    'if (node.elements.length > 0) {',
    "state.write(']')",
    "writeList(node.elements)\nif (node.elements.at(-1) === null) output += ', '\n",
  ),
  cut(
    'if (node.properties.length > 0) {\n      const { properties } = node,',
    "state.write('}')",
    'writeList(node.properties)\n',
  ),
  cut(
    'if (node.properties.length > 0) {\n      state.write(',
    '\n  },',
    `if (node.properties.length) { output += '\\n'; writeList(node.properties, ',\\n'); output += '\\n' }
    state.write('}')`,
  ),
  cut(
    'function hasCallExpression(',
    'function formatVariableDeclaration(',
    `function hasCallExpression({ type, object }) {
      return type === 'CallExpression' || (type === 'MemberExpression' && hasCallExpression(object))
    }
    function writeList(nodes, separator = ', ') {
      nodes.forEach((node, index) => write(index ? separator : '', node ?? ''))
    }`,
  ),
  replaceAll(
    /const \{ length(?:: \w+)? \} = (\w+)\s*for \(let i = 0; i < \w+; i\+\+\) \{\s*const (\w+) = \1\[i\](?!\s*const quasi)/g,
    (list, item) => `for (const ${item} of ${list}) {`,
  ),
  replaceAll(/(?<=if \([\w.]+) != null(?=\))/g, ''),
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
  // With one function for text and for nodes, calls that follow one another become one call.
  replaceAll(/\bprint\(|GENERATOR\.(?:VariableDeclarator|ClassBody|ObjectExpression)\(/g, 'write('),
  replaceAll(/(?<=^ *write\(.*)\)\n *write\(/gm, ','),
  (code) =>
    `${code.slice(0, code.indexOf('const EMPTY_OBJECT'))}
    let output, generator
    const state = { write }
    function write(...parts) {
      for (const part of parts) part.type ? generator[part.type](part, state) : (output += part)
    }
    export function generate(node, options) {
      generator = options.generator
      output = ''
      write(node)
      return output
    }`,
]

/** astring's `generate` for functions. Its one option, `generator`, is required. */
export const slimAstring = () =>
  rewrite({
    file: 'astring/dist/astring.mjs',
    checksum: '3e85db1495bf',
    edits: [DROP_UNPRINTED_NODES, FIX_THE_OPTIONS, SHORTEN, DISSOLVE_THE_STATE],
  })
