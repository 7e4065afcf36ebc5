/** The syntax tree, and the ways to move about in it. */
import type { Declaration } from './declaration-nodes.js'
import type {
  BinaryOperator,
  ComparisonOperator,
  Element,
  Expression,
  FieldGroup,
} from './expression-nodes.js'
import type { CaseClause, SelectClause, Statement } from './statement-nodes.js'

export type * from './declaration-nodes.js'
export type * from './expression-nodes.js'
export type * from './statement-nodes.js'

export type Node =
  Expression | Statement | Declaration | Element | FieldGroup | CaseClause | SelectClause

type Child = Node | readonly Node[] | undefined
type ChildKeys<Parent> = {
  [Key in keyof Parent]-?: Parent[Key] extends Child ? Key : never
}[keyof Parent]

const CHILDREN: { readonly [Parent in Node as Parent['kind']]: readonly ChildKeys<Parent>[] } = {
  Identifier: [],
  Literal: [],
  CompositeLiteral: ['literalType', 'elements'],
  Element: ['key', 'value'],
  FunctionLiteral: ['signature', 'body'],
  Parenthesized: ['operand'],
  Selector: ['operand', 'member'],
  Index: ['operand', 'indices'],
  Slice: ['operand', 'low', 'high', 'max'],
  TypeAssertion: ['operand', 'asserted'],
  Call: ['callee', 'arguments'],
  Unary: ['operand'],
  Binary: ['left', 'right'],
  ArrayType: ['length', 'element'],
  SliceType: ['element'],
  MapType: ['key', 'element'],
  ChannelType: ['element'],
  FieldGroup: ['names', 'fieldType'],
  FunctionType: ['parameters', 'results'],
  StructType: ['fields'],
  InterfaceType: ['elements'],
  Block: ['statements'],
  DeclarationStatement: ['declarations'],
  ExpressionStatement: ['expression'],
  Send: ['channel', 'value'],
  IncrementOrDecrement: ['target'],
  Assignment: ['targets', 'values'],
  CompoundAssignment: ['target', 'value'],
  Go: ['call'],
  Defer: ['call'],
  Return: ['values'],
  Branch: [],
  Labeled: ['statement'],
  If: ['init', 'condition', 'body', 'otherwise'],
  Switch: ['init', 'tag', 'clauses'],
  TypeSwitch: ['init', 'name', 'subject', 'clauses'],
  CaseClause: ['cases', 'statements'],
  Select: ['clauses'],
  SelectClause: ['communication', 'statements'],
  For: ['init', 'condition', 'post', 'body'],
  Range: ['key', 'value', 'subject', 'body'],
  ConstantDeclaration: ['names', 'declaredType', 'values'],
  VariableDeclaration: ['names', 'declaredType', 'values'],
  TypeDeclaration: ['name', 'typeParameters', 'declaredType'],
  FunctionDeclaration: ['receiver', 'name', 'typeParameters', 'signature', 'body'],
}

/** Visits the nodes right below `node`, in the order of the source. Labels are not among them. */
export function forEachChild(node: Node, visit: (child: Node) => void): void {
  for (const key of CHILDREN[node.kind]) {
    const child = (node as unknown as Record<string, Child>)[key]
    if (Array.isArray(child)) for (const item of child) visit(item)
    else if (child) visit(child as Node)
  }
}

export function withoutParentheses(expression: Expression): Expression {
  while (expression.kind === 'Parenthesized') expression = expression.operand
  return expression
}

const COMPARISONS = new Set<BinaryOperator>(['==', '!=', '<', '<=', '>', '>='])

export const isComparison = (operator: BinaryOperator): operator is ComparisonOperator =>
  COMPARISONS.has(operator)
