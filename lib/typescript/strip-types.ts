import { parse } from '@babel/parser'
import type { Node } from '@babel/types'
import { assignAfterSuper, stripClass, stripMember, stripParameterProperty } from './classes.js'
import { Draft, refusal, type Range } from './draft.js'
import { translateEnum } from './enums.js'
import { stripAssertion, stripBinding, stripCast, widenParameters } from './expressions.js'
import { namesType, translateAlias, typeNamesOf } from './modules.js'
import { translateNamespace } from './namespaces.js'
import { childrenOf, isAnnotation, isTypeOnly, type NodeOf } from './tree.js'

/** What may end at a line break, without a semicolon. */
const OPEN_ENDED =
  /^(Expression|Return|Throw)Statement|^(Variable|Import|Export\w+|TSImportEquals)Declaration|^Class\w*Property|^Directive$/

function read(code: string): { program: NodeOf<'Program'>; tokens: Range[] } {
  try {
    const { program, tokens, errors } = parse(code, {
      sourceType: 'module',
      plugins: ['typescript', 'decorators', 'decoratorAutoAccessors'],
      tokens: true,
      attachComment: false,
      // Types are not checked, and mistakes in the rest are found when it is parsed as JavaScript.
      errorRecovery: true,
    })
    // Except for this one, which would be mended on the way.
    const missing = errors?.find(({ reasonCode }) => reasonCode === 'MissingSemicolon')
    if (missing) throw missing
    // A comment has a string as its type.
    return { program, tokens: tokens!.filter(({ type }) => typeof type !== 'string') }
  } catch (thrown) {
    const { message, pos = 0 } = thrown as Error & { pos?: number }
    throw refusal(message.replace(/\.? \(\d+:\d+\)$/, ''), { start: pos })
  }
}

/** Edits one node, whose children are done. */
function translate(node: Node, ancestors: readonly Node[], draft: Draft): void {
  switch (node.type) {
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
      return stripCast(node, draft)
    case 'TSTypeAssertion':
      return stripAssertion(node, draft)
    case 'ArrowFunctionExpression':
      return widenParameters(node, draft)
    case 'Identifier':
    case 'ObjectPattern':
    case 'ArrayPattern':
      return stripBinding(node, ancestors.at(-1)!, draft)
    case 'ClassDeclaration':
    case 'ClassExpression':
      return stripClass(node, draft)
    case 'ClassMethod':
    case 'ClassPrivateMethod':
    case 'ClassProperty':
    case 'ClassPrivateProperty':
      return stripMember(node, draft)
    case 'TSParameterProperty':
      return stripParameterProperty(node, draft)
    case 'CallExpression':
      if (node.callee.type === 'Super') assignAfterSuper(node, ancestors, draft)
      return
    case 'TSEnumDeclaration':
      return translateEnum(node, ancestors, draft)
    case 'TSModuleDeclaration':
      return translateNamespace(node, ancestors, draft)
    case 'TSImportEqualsDeclaration':
      return translateAlias(node, draft)
    case 'TSExportAssignment':
      throw refusal('A script is a module, and has no export =: write export default', node)
    case 'Decorator':
      throw refusal('Decorators are not supported: call the function yourself', node)
    case 'ClassAccessorProperty':
      throw refusal('accessor is not supported: write a plain field', node)
  }
}

function lacksSemicolon(node: Node, parent: Node, draft: Draft): boolean {
  const isLoopHead =
    parent?.type.startsWith('For') && (parent as NodeOf<'ForStatement'>).body !== node
  return OPEN_ENDED.test(node.type) && !isLoopHead && draft.code[node.end! - 1] !== ';'
}

/**
 * Turns a TypeScript script into JavaScript, each statement staying on its line. Every import that
 * is not marked as a type stays, since the markup may use it, and so does a field with only a type.
 * A syntax error is thrown as an Error whose `pos` is the offset in `code`.
 */
export function stripTypes(code: string): string {
  const { program, tokens } = read(code)
  const draft = new Draft(code, tokens)
  const types = typeNamesOf(program)
  const ancestors: Node[] = []

  function visit(node: Node): void {
    const parent = ancestors.at(-1)!
    if (isAnnotation(node)) return draft.remove(node)
    const isReexport = parent?.type === 'ExportNamedDeclaration' && parent.source
    if (isTypeOnly(node) || (!isReexport && namesType(node, types))) {
      return node.type.endsWith('Specifier') ? draft.removeItem(node) : draft.replace(node, ';')
    }
    ancestors.push(node)
    childrenOf(node).forEach(visit)
    ancestors.pop()
    translate(node, ancestors, draft)
    // With its types gone, a line could run on into the next.
    if (lacksSemicolon(node, parent, draft)) draft.append(node, ';')
  }

  visit(program)
  return draft.toString()
}
