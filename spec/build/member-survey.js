import ts from 'typescript'
import { isOurs } from './public-members.js'

/** Their objects never leave the bundle, so their names are as good as ours. */
const SEALED_IN = /\/node_modules\/(acorn|htmlparser2|lit-html)\//

const isSealedIn = (node) => SEALED_IN.test(node.getSourceFile().fileName)

const isInCast = (node) =>
  ts.findAncestor(node, (type) => type.parent?.type === type && ts.isAsExpression(type.parent))

/** Whether the bundle itself makes the objects that have this member. A cast describes others'. */
const isInternal = (symbol) =>
  symbol.declarations?.every((node) => (isOurs(node) ? !isInCast(node) : isSealedIn(node)))

const partsOf = (type) => (type?.types ? type.types.flatMap(partsOf) : type ? [type] : [])

const membersOf = (type, name) => partsOf(type).flatMap((part) => part.getProperty(name) ?? [])

/** The words of a string that may name a member: all of a list of names, or those written as code. */
function namesIn(text) {
  const isList = /^\w+( \w+)*$/.test(text.trim())
  return text.match(isList ? /\w+/g : /(?<=\.)\w+|(?<=[{,]\s*)\w+(?=:)/g) ?? []
}

/** Notes how each name of a member is used in the source. */
export class MemberSurvey {
  read = new Set()
  written = new Set()
  /** Used on an object of someone else's, or as a string. */
  kept = new Set()
  /** The declarations that some code reads by name. */
  readDeclarations = new Set()
  /** Members of object literals for which no type says who will read them. */
  untyped = []
  #checker

  constructor(checker) {
    this.#checker = checker
  }

  visit(node) {
    const { parent } = node
    const name = node.name?.text
    if (ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node)) {
      if (!this.#isLabel(node)) this.#keep(namesIn(node.text))
    } else if (ts.isPropertyAccessExpression(node)) {
      this.#noteRead(name, node.expression)
      if (ts.isAssignmentExpression(parent) && parent.left === node) this.written.add(name)
    } else if (ts.isElementAccessExpression(node)) {
      this.#noteComputed(node)
    } else if (ts.isBindingElement(node) && ts.isObjectBindingPattern(parent)) {
      if (!node.dotDotDotToken) this.#noteRead(node.propertyName?.text ?? name, parent)
    } else if (name && ts.isObjectLiteralExpression(parent)) {
      this.#noteKey(name, node)
    } else if (
      name &&
      (ts.isClassElement(node) || ts.isParameterPropertyDeclaration(node, parent))
    ) {
      this.written.add(name)
      for (const base of parent.heritageClauses?.flatMap(({ types }) => types) ?? []) {
        if (!membersOf(this.#typeOf(base), name).every(isInternal)) this.kept.add(name)
      }
    }
  }

  #typeOf(node) {
    return this.#checker.getTypeAtLocation(node)
  }

  #keep(names) {
    for (const name of names) this.kept.add(name)
  }

  /** Whether a string is only compared, or is one of a fixed set, as in `kind: 'text'`. */
  #isLabel(node) {
    const { parent } = node
    if (parent.moduleSpecifier || ts.isLiteralTypeNode(parent) || ts.isCaseClause(parent))
      return true
    // The minifier renames the left side of `in` along with the member.
    const operator = parent.operatorToken?.getText()
    if (operator === 'in') return (this.#noteRead(node.text, parent.right), true)
    if (operator === '===' || operator === '!==') return true
    const expected = ts.isStringLiteral(node) && this.#checker.getContextualType(node)
    return partsOf(expected).some((type) => type.value === node.text)
  }

  #noteRead(name, object) {
    const type = this.#checker.getApparentType(this.#typeOf(object).getNonNullableType())
    const members = membersOf(type, name)
    const isOfSealed = partsOf(type).some(({ symbol }) => symbol?.declarations?.some(isSealedIn))
    const declarations = members.flatMap((member) => member.declarations ?? [])
    if (members.length ? members.every(isInternal) : isOfSealed) this.read.add(name)
    else this.kept.add(name)
    if (isOfSealed) this.written.add(name)
    for (const node of declarations) this.readDeclarations.add(node)
  }

  #noteComputed({ expression, argumentExpression }) {
    const known = (type) => partsOf(this.#checker.getBaseConstraintOfType(type) ?? type)
    this.#keep(known(this.#typeOf(argumentExpression)).map(({ value }) => value))
    for (const type of known(this.#typeOf(expression))) {
      if (!type.getNumberIndexType()) this.#keep(type.getProperties().map(({ name }) => name))
    }
  }

  #noteKey(name, node) {
    const expected = this.#checker.getContextualType(node.parent)
    const members = membersOf(expected, name)
    const isTable = partsOf(expected).some(
      (type) => type.flags & ts.TypeFlags.Object && type.getStringIndexType(),
    )
    this.written.add(name)
    if (isTable || !members.every(isInternal)) this.kept.add(name)
    else if (members.every(({ valueDeclaration }) => valueDeclaration === node))
      this.untyped.push(node)
  }
}
