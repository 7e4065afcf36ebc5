import { javascriptLanguage } from '@codemirror/lang-javascript'

const IMPORTERS = ['ImportDeclaration', 'ExportDeclaration', 'DynamicImport']

/**
 * Puts `folder` in the place of `./` in each import of a module. The preview runs modules from
 * blob: addresses, against which no relative path resolves.
 */
export function withAbsoluteImports(code, folder) {
  let result = ''
  let position = 0
  javascriptLanguage.parser.parse(code).iterate({
    enter({ name, from, node }) {
      if (name !== 'String' || !code.startsWith('./', from + 1)) return
      if (!IMPORTERS.includes(node.parent.name) || node.prevSibling.name === 'default') return
      result += code.slice(position, from + 1) + folder
      position = from + 1 + './'.length
    },
  })
  return result + code.slice(position)
}
