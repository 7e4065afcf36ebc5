// Makes the nodes of JavaScript's syntax tree.
import type * as ESTree from 'estree'
import type * as support from '../runtime/index.js'

export type Expression = ESTree.Expression
export type Statement = ESTree.Statement
export type Identifier = ESTree.Identifier
export type FunctionExpression = ESTree.FunctionExpression
export type Member = ESTree.MemberExpression
export type SwitchCase = ESTree.SwitchCase
export type BinaryOperator = ESTree.BinaryOperator
export type RuntimeName = keyof typeof support

export const identifier = (name: string): Identifier => ({ type: 'Identifier', name })

export function literal(value: string | number | bigint | boolean | null): Expression {
  if ((typeof value === 'number' || typeof value === 'bigint') && value < 0) {
    return unary('-', literal(-value))
  }
  if (typeof value === 'bigint') return { type: 'Literal', value, bigint: String(value) }
  return { type: 'Literal', value }
}

export const NULL = literal(null)
export const UNDEFINED = identifier('undefined')

export const array = (elements: Expression[]): Expression => ({ type: 'ArrayExpression', elements })

const isName = (key: string): boolean => /^[A-Za-z_$][\w$]*$/.test(key)

export const object = (properties: [key: string, value: Expression][]): Expression => ({
  type: 'ObjectExpression',
  properties: properties.map(([key, value]) => ({
    type: 'Property',
    kind: 'init',
    key: isName(key) ? identifier(key) : literal(key),
    value,
    computed: false,
    method: false,
    shorthand: false,
  })),
})

export function member(object: Expression, key: string | Expression): Expression {
  if (typeof key === 'string' && !isName(key)) return member(object, literal(key))
  const computed = typeof key !== 'string'
  const property = computed ? key : identifier(key)
  return { type: 'MemberExpression', object, property, computed, optional: false }
}

export const call = (callee: Expression, values: Expression[] = []): Expression => ({
  type: 'CallExpression',
  callee,
  arguments: values,
  optional: false,
})

export const callMethod = (object: Expression, name: string, ...values: Expression[]): Expression =>
  call(member(object, name), values)

export const construct = (callee: Expression): Expression => ({
  type: 'NewExpression',
  callee,
  arguments: [],
})

/** Names an export of runtime/index.ts. */
export const fromRuntime = (name: RuntimeName): Identifier => identifier(`$${name}`)

export const runtime = (name: RuntimeName, ...values: Expression[]): Expression =>
  call(fromRuntime(name), values)

export const unary = (operator: ESTree.UnaryOperator, argument: Expression): Expression => ({
  type: 'UnaryExpression',
  operator,
  argument,
  prefix: true,
})

export const not = (argument: Expression): Expression => unary('!', argument)

export const update = (argument: Expression, operator: ESTree.UpdateOperator): Expression => ({
  type: 'UpdateExpression',
  operator,
  argument,
  prefix: false,
})

export const binary = (
  left: Expression,
  operator: BinaryOperator,
  right: Expression,
): Expression => ({ type: 'BinaryExpression', operator, left, right })

export const logical = (
  left: Expression,
  operator: ESTree.LogicalOperator,
  right: Expression,
): Expression => ({ type: 'LogicalExpression', operator, left, right })

export const conditional = (
  test: Expression,
  consequent: Expression,
  alternate: Expression,
): Expression => ({ type: 'ConditionalExpression', test, consequent, alternate })

export const assign = (target: Expression, right: Expression): Expression => ({
  type: 'AssignmentExpression',
  operator: '=',
  left: target as ESTree.Pattern,
  right,
})

export const sequence = (expressions: Expression[]): Expression =>
  expressions.length === 1 ? expressions[0] : { type: 'SequenceExpression', expressions }

export const delegate = (argument: Expression): Expression => ({
  type: 'YieldExpression',
  argument,
  delegate: true,
})

export const arrow = (params: Identifier[], body: Expression): Expression => ({
  type: 'ArrowFunctionExpression',
  params,
  body,
  expression: true,
})

export const functionExpression = (
  params: Identifier[],
  body: Statement[],
): FunctionExpression => ({ type: 'FunctionExpression', params, body: block(body) })

/** Whether evaluating it twice is as good as once, and as quick. */
export const isAtom = ({ type }: Expression): boolean => type === 'Identifier' || type === 'Literal'

/** Turns a node into another, wherever it already stands in the tree. */
export function replace<Node extends ESTree.Node>(node: Node, make: (old: Node) => Node): void {
  Object.assign(node, make({ ...node }))
}

export const statement = (expression: Expression): Statement => ({
  type: 'ExpressionStatement',
  expression,
})

export const block = (body: Statement[]): ESTree.BlockStatement => ({
  type: 'BlockStatement',
  body,
})

export const declare = (
  kind: 'let' | 'const',
  ...declarations: [name: Identifier, init?: Expression][]
): ESTree.VariableDeclaration => ({
  type: 'VariableDeclaration',
  kind,
  declarations: declarations.map(([id, init]) => ({ type: 'VariableDeclarator', id, init })),
})

/** The same node, so that it can still become a generator. */
export const declareFunction = (id: Identifier, node: FunctionExpression): Statement =>
  Object.assign(node as object, { type: 'FunctionDeclaration', id }) as Statement

export const returns = (argument?: Expression): Statement => ({ type: 'ReturnStatement', argument })

export const ifThen = (test: Expression, body: Statement[], alternate?: Statement): Statement => ({
  type: 'IfStatement',
  test,
  consequent: block(body),
  alternate,
})

export const loop = (
  head: Pick<ESTree.ForStatement, 'init' | 'test' | 'update'>,
  body: Statement[],
): Statement => ({ type: 'ForStatement', ...head, body: block(body) })

export const forOf = (name: Identifier, right: Expression, body: Statement[]): Statement => ({
  type: 'ForOfStatement',
  left: declare('const', [name]),
  right,
  body: block(body),
  await: false,
})

export const switchOn = (discriminant: Expression, cases: SwitchCase[]): Statement => ({
  type: 'SwitchStatement',
  discriminant,
  cases,
})

export const switchCase = (test: Expression | null, consequent: Statement[]): SwitchCase => ({
  type: 'SwitchCase',
  test,
  consequent,
})

export const labeled = (label: Identifier, body: Statement): Statement => ({
  type: 'LabeledStatement',
  label,
  body,
})

export const breaks = (label?: Identifier): Statement => ({ type: 'BreakStatement', label })

export const continues = (label: Identifier): Statement => ({ type: 'ContinueStatement', label })

export const tryCatch = (body: Statement[], param: Identifier, handler: Statement): Statement => ({
  type: 'TryStatement',
  block: block(body),
  handler: { type: 'CatchClause', param, body: block([handler]) },
})

/** The inverse of `statement`. */
export const expressionOf = (made: Statement): Expression =>
  (made as ESTree.ExpressionStatement).expression
