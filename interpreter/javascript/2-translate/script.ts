import type { AnyNode, Identifier, Literal, ModuleDeclaration, Program } from 'acorn'
import type { Code } from '../../1-read/code.js'
import { applyEdits, type Edit } from '../../edits.js'
import type { Site } from '../../errors/source-file.js'
import { fault } from '../../errors/vugu-error.js'
import { isCapitalised } from '../../vugu-spellings.js'
import { Analysis, declaredNames } from '../1-parse/analysis.js'
import { parseCode } from '../1-parse/syntax.js'
import { NO_ARGUMENTS, withoutThis } from './resolve-names.js'

export interface ImportRequest {
  readonly specifier: string
  readonly attributes: Record<string, string>
  /** The exports that the script asks for by name. */
  readonly names: string[]
  /** For a folder: the components that the file reads from its namespace, as `ui.Button`. */
  readonly members: Map<string, Site>
  /** Whether it is imported for its effects alone. */
  readonly isBare: boolean
  readonly isReexported: boolean
  readonly site: Site
}

const GENERATED_NAME = /^vg\$(\d+|rt|default|arguments)$/

const nameOf = (node: Identifier | Literal): string =>
  node.type === 'Identifier' ? node.name : String(node.value)

/**
 * A component script, turned from a module into the body of a function. Expressions are compiled
 * into the same function, which is how they see its top-level names at their current values.
 * Every line stays where it was, so that stack traces and breakpoints are true.
 */
export class Script {
  readonly program: Program
  readonly imports: ImportRequest[] = []
  /** Each top-level name, with the code that reads it. An import reads its module, so it is live. */
  readonly names = new Map<string, string>()
  /** Each export, with the code that reads it. */
  readonly exports = new Map<string, string>()
  /** The `x` of each `this.x`. */
  readonly membersOfThis: string[] = []
  readonly body: string
  readonly #edits: Edit[] = []

  constructor(readonly code: Code) {
    this.program = parseCode(code, true)
    const analysis = new Analysis(this.program)
    for (const name of analysis.namesIn(this.program)) this.names.set(name, name)
    for (const node of this.program.body)
      if (/^(Im|Ex)port/.test(node.type)) this.#lift(node as ModuleDeclaration)
    for (const [name, local] of this.exports) this.exports.set(name, this.names.get(local) ?? local)
    if (code.text.startsWith('#!')) this.#replace(0, 2, '//')
    for (const node of analysis.parents.keys()) {
      this.#adapt(node)
      if (
        node.type === 'MemberExpression' &&
        node.object.type === 'ThisExpression' &&
        !node.computed
      )
        this.membersOfThis.push((node.property as Identifier).name)
    }
    this.#redirectNames(analysis)
    this.noteMembers(analysis, code)

    this.#edits.sort(([a], [b]) => a - b)
    this.body = applyEdits(code.text, this.#edits)
  }

  /** Where the character at `index` of the body was written. */
  siteInBody(index: number): Site {
    for (const [start, end, text] of this.#edits) {
      if (start >= index) break
      index = Math.max(start, index - text.length + end - start)
    }
    return this.code.at(index)
  }

  /** Whether other files can get hold of its variables, so that running it again would split them. */
  get sharesVariables(): boolean {
    const shares =
      this.names.has('vuguSetup') || [...this.exports.keys()].some((name) => name !== 'default')
    return shares && this.#declarations.some((node) => node?.type === 'VariableDeclaration')
  }

  get #declarations(): (AnyNode | null | undefined)[] {
    return this.program.body.map((node) => ('declaration' in node ? node.declaration : node))
  }

  /** The class or function of a top-level name, or the value that its variable starts with. */
  declarationOf(name: string): AnyNode | undefined {
    const isNamed = (node: AnyNode): boolean =>
      'id' in node && node.id?.type === 'Identifier' && node.id.name === name
    for (const node of this.#declarations) {
      const isVariable = node?.type === 'VariableDeclaration'
      const found = isVariable
        ? node.declarations.find(isNamed)?.init
        : node && isNamed(node) && node
      if (found) return found
    }
  }

  /** Whether a top-level name is an import or a class. */
  mayBeClass(name: string): boolean {
    if (this.names.get(name) !== name) return this.names.has(name)
    return this.declarationOf(name)?.type === 'ClassDeclaration'
  }

  /** A folder cannot be listed, so the loader has to be told which of its files are wanted. */
  noteMember(local: string, member: string, site: Site): void {
    const request = this.imports.find((_, index) => this.names.get(local) === `vg$${index}`)
    if (request && !request.members.has(member)) request.members.set(member, site)
  }

  noteMembers(analysis: Analysis, code: Code): void {
    if (!this.imports.some(({ specifier }) => specifier.endsWith('/'))) return
    for (const id of analysis.parents.keys()) {
      const parent = analysis.parents.get(id)
      if (id.type !== 'Identifier' || parent?.type !== 'MemberExpression' || parent.computed)
        continue
      const { name } = parent.property as Identifier
      if (parent.object === id && isCapitalised(name))
        this.noteMember(id.name, name, code.at(id.start))
    }
  }

  /** Replaces a range by `text`, keeping its line breaks. */
  #replace(start: number, end: number, text: string): void {
    const breaks = this.code.text.slice(start, end).replace(/[^\n]/g, '')
    this.#edits.push([start, end, text + breaks])
  }

  #lift(node: ModuleDeclaration): void {
    const declaration = 'declaration' in node ? node.declaration : undefined
    if (declaration) {
      const names = declaredNames(declaration)
      const isDefault = node.type === 'ExportDefaultDeclaration'
      const isAnonymous = isDefault && !names.length
      // As the value of a property, a class or a function gets the name that it has in a module.
      this.#replace(node.start, declaration.start, isAnonymous ? 'const vg$default={default:' : ';')
      if (isAnonymous) this.#replace(declaration.end, node.end, '}.default;')
      if (isDefault) this.exports.set('default', names[0] ?? 'vg$default')
      else for (const name of names) this.exports.set(name, name)
      return
    }

    this.#replace(node.start, node.end, ';')
    const module = `vg$${this.imports.length}`
    const source = 'source' in node && node.source
    const specifiers = 'specifiers' in node ? node.specifiers : []
    const names: string[] = []
    const read = (name: string): string => {
      names.push(name)
      return `${module}[${JSON.stringify(name)}]`
    }
    for (const item of specifiers) {
      const local = nameOf(item.local)
      if (item.type === 'ExportSpecifier') {
        this.exports.set(nameOf(item.exported), source ? read(local) : local)
      } else if (item.type === 'ImportNamespaceSpecifier') this.names.set(local, module)
      else this.names.set(local, read('imported' in item ? nameOf(item.imported) : 'default'))
    }
    const isStar = node.type === 'ExportAllDeclaration'
    if (isStar && node.exported) this.exports.set(nameOf(node.exported), module)
    if (!source) return
    this.imports.push({
      specifier: String(source.value),
      attributes: Object.fromEntries(
        node.attributes.map(({ key, value }) => [nameOf(key), nameOf(value)]),
      ),
      names,
      members: new Map(),
      isBare: !isStar && !specifiers.length,
      isReexported: isStar && !node.exported,
      site: this.code.at(source.start),
    })
  }

  #redirectNames(analysis: Analysis): void {
    const statementStarts = new Set<number>()
    for (const node of analysis.parents.keys()) {
      if (node.type === 'ExpressionStatement') statementStarts.add(node.start)
    }
    for (const id of analysis.freeNames()) {
      let read = id.name === 'arguments' ? NO_ARGUMENTS : this.names.get(id.name)
      if (!read) continue
      const parent = analysis.parentOf(id)
      const property = parent.type === 'AssignmentPattern' ? analysis.parentOf(parent) : parent
      if ('shorthand' in property && property.shorthand && property.start === id.start)
        read = `${id.name}:${read}`
      // A statement that began with a bracket would continue the line above it.
      if (analysis.isCalled(id))
        read = (statementStarts.has(id.start) ? '0,' : '') + withoutThis(read)
      this.#replace(id.start, id.end, read)
    }
  }

  /** Rewrites what means something else outside a module. */
  #adapt(node: AnyNode): void {
    const { start } = node
    const end = start + 'import'.length
    if (node.type === 'ImportExpression') this.#replace(start, end, 'vg$rt.import')
    if (node.type === 'MetaProperty' && node.meta.name === 'import')
      this.#replace(start, end, 'vg$rt')
    // Only there does `a<!--b` not begin a comment.
    if (node.type === 'UnaryExpression' && this.code.text[start - 1] === '<')
      this.#replace(start, start, ' ')
    if (node.type === 'Identifier' && GENERATED_NAME.test(node.name))
      throw fault('bad-script', this.code.at(start), `The name ${node.name} is reserved`)
  }
}
