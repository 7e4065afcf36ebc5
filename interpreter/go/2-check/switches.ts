/** Expression switches and type switches. */
import {
  withoutParentheses,
  type Binary,
  type Expression,
  type Switch,
  type TypeSwitch,
} from '../1-parse/nodes.js'
import { ownType } from './assignability.js'
import { checkOperation, explainIncomparable } from './binary-operators.js'
import { ConstantSet } from './constant-set.js'
import { checkAnything, checkAssertedType, checkAssertedValue, checkValue } from './expressions.js'
import { valueOf, type Operand } from './operands.js'
import type { Scope } from './scope.js'
import { checkStatement, checkStatements, requireCondition } from './statements.js'
import { BOOL, UNTYPED_NIL } from './types/basic.js'
import { Variable } from './types/entities.js'
import { hashOf, identical } from './types/identity.js'
import { implementsInterface } from './types/implements.js'
import { hasNil, incomparablePart } from './types/predicates.js'
import { INVALID, type Type } from './types/types.js'

function checkTag(scope: Scope, node: Expression): Operand | undefined {
  const tag = checkValue(scope, node)
  if (!tag || ownType(scope, tag) === INVALID) return undefined
  const part = !hasNil(tag.type) && incomparablePart(tag.type)
  if (part)
    return scope.report('go-incomparable', node, tag, explainIncomparable(scope, tag.type, part))
  return valueOf(node, tag.type)
}

function checkCase(
  scope: Scope,
  tag: Operand | undefined,
  node: Expression,
  seen: ConstantSet,
): void {
  const value = checkValue(scope, node)
  if (!value || !tag) return
  const { start, end } = node
  const comparison: Binary = {
    kind: 'Binary',
    start,
    end,
    operator: '==',
    operatorStart: start,
    left: node,
    right: tag.node,
  }
  if (!checkOperation(scope, comparison, value, tag) || typeof value.value === 'boolean') return
  if (!seen.add(value)) scope.report('go-duplicate', node, `The case ${scope.describe(node)}`)
}

/** It is compared with `true`, which an interface can be as well. */
function checkTaglessCase(scope: Scope, node: Expression): void {
  const value = checkValue(scope, node)
  if (value && !implementsInterface(BOOL, value.type)) requireCondition(scope, value)
}

export function checkSwitch(scope: Scope, node: Switch): void {
  checkStatement(scope, node.init)
  const tag = node.tag && checkTag(scope, node.tag)
  const seen = new ConstantSet()
  for (const clause of node.clauses) {
    for (const value of clause.cases) {
      if (node.tag) checkCase(scope, tag, value, seen)
      else checkTaglessCase(scope, value)
    }
    checkStatements(scope.nested(), clause.statements)
  }
}

function checkTypeCase(scope: Scope, subject: Operand | undefined, node: Expression): Type {
  const name = withoutParentheses(node)
  const isNil =
    name.kind === 'Identifier' && name.name === 'nil' && scope.find('nil')?.kind === 'builtin'
  return isNil ? checkAnything(scope, node)!.type : checkAssertedType(scope, subject, node)
}

export function checkTypeSwitch(scope: Scope, node: TypeSwitch): void {
  const { name, clauses } = node
  checkStatement(scope, node.init)
  if (name?.name === '_') scope.report('go-no-new-variables', name)
  const subject = checkAssertedValue(scope, node.subject)
  const seen = new Map<string, Type[]>()
  for (const clause of clauses) {
    const types = clause.cases.map((each) => checkTypeCase(scope, subject, each))
    types.forEach((type, index) => {
      const similar = seen.get(hashOf(type)) ?? []
      const isRepeated = type !== INVALID && similar.some((other) => identical(other, type))
      if (isRepeated)
        scope.report(
          'go-duplicate',
          clause.cases[index],
          `The case ${scope.describe(clause.cases[index])}`,
        )
      else seen.set(hashOf(type), [...similar, type])
    })
    const inner = scope.nested()
    if (name) {
      const type =
        types.length === 1 && types[0] !== UNTYPED_NIL ? types[0] : (subject?.type ?? INVALID)
      clause.variable = new Variable(name.name, scope.owner, scope.source.at(name.start), type)
      inner.declare(clause.variable)
    }
    checkStatements(inner, clause.statements)
  }
  if (name && !clauses.some(({ variable }) => variable!.isUsed)) {
    scope.checker.locals.push(new Variable(name.name, scope.owner, scope.source.at(name.start)))
  }
}
