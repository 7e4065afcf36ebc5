/** Assignments, short variable declarations and returns. */
import {
  withoutParentheses,
  type Assignment,
  type Binary,
  type CompoundAssignment,
  type Expression,
  type Return,
  type Span,
} from '../1-parse/nodes.js'
import { assign, ownType } from './assignability.js'
import { checkOperation } from './binary-operators.js'
import { checkValue, checkValues } from './expressions.js'
import { rootVariable, valueOf, type Operand } from './operands.js'
import type { Scope } from './scope.js'
import { UNTYPED_BOOL } from './types/basic.js'
import { Variable } from './types/entities.js'
import { isString } from './types/predicates.js'
import { INVALID, type Type } from './types/types.js'

type Values = readonly (Operand | undefined)[]

export function reportCount(
  scope: Scope,
  at: Span,
  wanted: number,
  given: number,
  call?: Expression,
): void {
  scope.report(
    'go-assignment-count',
    at,
    wanted,
    given,
    call?.kind === 'Call' ? call.callee : undefined,
  )
}

/** Marks a map index, an assertion or a receive as also giving a boolean. False for all else. */
function askForOk(node: Expression): boolean {
  const gives =
    node.kind === 'Parenthesized'
      ? askForOk(node.operand)
      : node.mode === 'mapElement' ||
        node.kind === 'TypeAssertion' ||
        (node.kind === 'Unary' && node.operator === '<-')
  if (gives) node.commaOk = true
  return gives
}

/** The values for `count` variables. Empty if there are more or fewer, which is reported. */
export function checkValuesFor(
  scope: Scope,
  at: Span,
  nodes: readonly Expression[],
  count: number,
): Values {
  const values = checkValues(scope, nodes)
  if (values.length === count) return values
  if (values.length === 1 && !values[0]) return []
  if (count === 2 && values.length === 1 && askForOk(nodes[0]))
    return [values[0], valueOf(nodes[0], UNTYPED_BOOL)]
  reportCount(scope, at, count, values.length, nodes.length === 1 ? nodes[0] : undefined)
  return []
}

function reasonNotAssignable({ node, mode }: Operand): string {
  const target = withoutParentheses(node)
  if (mode === 'constant') return 'it is a constant'
  if (target.kind === 'Index' && isString(target.operand.type!))
    return 'a string cannot change. Convert it to a []byte'
  if ('operand' in target && target.operand.mode === 'mapElement') {
    return 'a value in a map cannot change in part. Change a copy and store that, or keep pointers in the map'
  }
  return 'it is not a variable'
}

/** What is assigned to. Gives undefined for `_`, which takes anything. */
export function checkTarget(scope: Scope, node: Expression): Type | undefined {
  const name = withoutParentheses(node)
  if (name.kind === 'Identifier' && name.name === '_') return undefined
  const entity = name.kind === 'Identifier' ? scope.find(name.name) : undefined
  const wasUsed = entity?.isUsed
  const type = requireTarget(scope, checkValue(scope, node))
  // To assign to a variable is not to use it.
  if (entity?.kind === 'variable') entity.isUsed = !!wasUsed
  return type
}

export function requireTarget(scope: Scope, operand: Operand | undefined): Type {
  if (!operand) return INVALID
  const { node, mode, type } = operand
  if (mode !== 'variable' && mode !== 'mapElement') {
    return scope.report('go-cannot-assign', node, node, reasonNotAssignable(operand)) ?? INVALID
  }
  const variable = rootVariable(node)
  if (variable) variable.isReassigned = true
  return type
}

export function assignTo(scope: Scope, target: Type | undefined, value: Operand | undefined): void {
  if (target) assign(scope, value, target, 'the assignment')
  else ownType(scope, value)
}

export function checkAssignment(scope: Scope, node: Assignment): void {
  const types = node.declares ? [] : node.targets.map((target) => checkTarget(scope, target))
  const values = checkValuesFor(scope, node, node.values, node.targets.length)
  types.forEach((type, index) => assignTo(scope, type, values[index]))
  if (node.declares) declareVariables(scope, node.targets, values)
}

/** The left of `:=`. */
export function declareVariables(
  scope: Scope,
  targets: readonly Expression[],
  values: Values,
): void {
  const created: Variable[] = []
  const seen = new Set<string>()
  let needsNewName = true
  targets.forEach((target, index) => {
    if (target.kind !== 'Identifier') {
      needsNewName = false
      return scope.report(
        'go-wrong-operand',
        target,
        'The left of :=',
        'a name',
        target,
        'Use = to assign.',
      )
    }
    if (seen.has(target.name)) scope.report('go-duplicate', target, target.name)
    else if (scope.own(target.name)) assignTo(scope, checkTarget(scope, target), values[index])
    else created.push(scope.create(Variable, target, ownType(scope, values[index])))
    if (target.name !== '_') seen.add(target.name)
  })
  for (const variable of created) scope.declareLocal(variable)
  if (needsNewName && created.every(({ name }) => name === '_'))
    scope.report('go-no-new-variables', targets[0])
}

export function checkCompoundAssignment(scope: Scope, node: CompoundAssignment): void {
  const { start, end, operator, target, value } = node
  const [left, right] = [checkValue(scope, target), checkValue(scope, value)]
  const type = requireTarget(scope, left)
  if (!left || !right || type === INVALID) return
  const operation: Binary = {
    kind: 'Binary',
    start,
    end,
    operator,
    operatorStart: start,
    left: target,
    right: value,
  }
  assign(scope, checkOperation(scope, operation, left, right), type, 'the assignment')
}

export function checkReturn(scope: Scope, node: Return): void {
  const { results } = scope.function!.signature
  if (!node.values.length && results[0]?.name) {
    const hidden = results.find(
      (result) => result.name !== '_' && scope.find(result.name) !== result,
    )
    return hidden && scope.report('go-hidden-result', node, hidden.name)
  }
  const values = checkValues(scope, node.values)
  if (values.length === results.length) {
    values.forEach((value, index) => assign(scope, value, results[index].type, 'the return'))
  } else if (values.length !== 1 || values[0]) {
    const types = results.map(({ type }) => type)
    scope.report(
      'go-return-count',
      node.values[0] ?? node,
      { kind: 'tuple', types },
      results.length,
      values.length,
    )
  }
}
