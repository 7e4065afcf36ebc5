import terser from '@rollup/plugin-terser'
import { arrangeStatements, arrowsForFunctions } from './arrange.js'
import { internalMembers } from './internal-members.js'
import { editChunk, LETTERS, letForLocalConst, reusePrivateNames } from './uniform-syntax.js'

const OPTIONS = { ecma: 2022, module: true, compress: { passes: 2 }, format: { comments: false } }

/** What acorn, astring and htmlparser2 call the members of records that only they and we handle. */
const DEPENDENCY_MEMBERS = `
  beforeExpr startsExpr isLoop isAssign postfix binop updateContext keyword
  shorthandAssign trailingComma parenthesizedAssign parenthesizedBind doubleProto
  token isExpr preserveSpace override lexical statementStart isTagged declared used proto
  consequent alternate discriminant finalizer superClass quasis quasi cases delegate cooked tail
  generator optional elements expressions handler method
  onattribname onattribdata onattribend onclosetag oncomment oncdata ondeclaration onend
  onopentagend onopentagname onselfclosingtag ontext isInForeignContext`.match(/\w+/g)

/** Code that touches the DOM but is not type-checked, so that any of its names may be the DOM's. */
const UNCHECKED = /lit-html|browser-decoder/

export const minify = () => terser(OPTIONS)

/** Hands out short names that no property in `code` has, the shortest to the most used. */
function shortNames(names, code) {
  const used = code.match(/(?<=\.)[\w$]+|[\w$]+(?=:)/g)
  const counts = new Map(used.map((name) => [name, 0]))
  for (const name of used) counts.set(name, counts.get(name) + 1)
  const letters = [...LETTERS, ...LETTERS.toUpperCase()]
  const free = ['', ...letters]
    .flatMap((last) => letters.map((first) => first + last))
    .filter((name) => !counts.has(name))
  const byUse = [...counts].filter(([name]) => names.test(name)).sort((a, b) => b[1] - a[1])
  return new Map(byUse.map(([name], index) => [name, free[index]]))
}

/** Also shortens the names of internal properties. */
function minifyWithMembers() {
  const unchecked = new Set()
  return {
    name: 'minify-with-members',
    transform(code, id) {
      const words = UNCHECKED.test(id) ? code.match(/(?<=\.)\w+|\w+(?=:)/g) : []
      for (const word of words ?? []) unchecked.add(word)
    },
    renderChunk(code, ...rest) {
      const names = internalMembers(DEPENDENCY_MEMBERS, unchecked)
      // lit-html marks its own internal names with `_$`.
      const regex = new RegExp(`^(${names.join('|')}|_\\$.*)$`)
      return terser({
        ...OPTIONS,
        compress: { passes: 3, keep_fargs: false, lhs_constants: false, join_vars: false },
        mangle: {
          properties: { builtins: true, regex, cache: { props: shortNames(regex, code) } },
        },
      }).renderChunk.call(this, code, ...rest)
    },
  }
}

/** For dist/vugu.js, whose size has a limit. */
export const minifyHard = () => [
  editChunk(letForLocalConst),
  minifyWithMembers(),
  editChunk(reusePrivateNames),
  editChunk(arrangeStatements),
  editChunk(arrowsForFunctions),
  // Joins the declarations that are now neighbours, and names the variables in their new order.
  terser({ ...OPTIONS, compress: { defaults: false, join_vars: true, arrows: true } }),
  editChunk(reusePrivateNames),
]
