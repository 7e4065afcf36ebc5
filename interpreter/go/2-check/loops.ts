/** `for` statements. */
import type { For, Range } from '../1-parse/nodes.js'
import { assign } from './assignability.js'
import { assignTo, checkTarget, declareVariables } from './assignments.js'
import { checkValue } from './expressions.js'
import { arrayOf } from './indexing.js'
import { valueOf, type Operand } from './operands.js'
import type { Scope } from './scope.js'
import { checkStatement, requireCondition } from './statements.js'
import { BOOL, INT, isUntyped, RUNE } from './types/basic.js'
import { identical } from './types/identity.js'
import { isInteger, isNumeric, isString } from './types/predicates.js'
import { coreType } from './types/type-sets.js'
import type { Signature, Type } from './types/types.js'
import { giveType } from './untyped.js'

export function checkFor(scope: Scope, node: For): void {
  checkStatement(scope, node.init)
  if (node.condition) requireCondition(scope, checkValue(scope, node.condition))
  checkStatement(scope, node.post)
  checkStatement(scope, node.body)
}

/** What `func(yield func(K, V) bool)` yields. */
function yieldedTypes({ parameters, results }: Signature): Type[] | undefined {
  const callback =
    parameters.length === 1 && !results.length ? coreType(parameters[0].type) : undefined
  if (callback?.kind !== 'signature' || callback.parameters.length > 2) return undefined
  const isYield = callback.results.length === 1 && identical(callback.results[0].type, BOOL)
  return isYield ? callback.parameters.map(({ type }) => type) : undefined
}

/** The types of the values that each pass of a range over `type` gives. */
function iterationTypes(type: Type): Type[] | undefined {
  const core = coreType(type)
  if (!core) return undefined
  const sequence = core.kind === 'slice' ? core : arrayOf(core)
  if (sequence) return [INT, sequence.element]
  if (core.kind === 'map') return [core.key, core.element]
  if (core.kind === 'channel') return core.direction === 'send' ? undefined : [core.element]
  if (core.kind === 'signature') return yieldedTypes(core)
  if (isString(core)) return [INT, RUNE]
  return isInteger(core) ? [type] : undefined
}

/** An untyped count takes the type of the variable that it is assigned to. */
function settleSubject(scope: Scope, subject: Operand, key: Type | undefined): boolean {
  const takesKey = key && isUntyped(subject.type) && isNumeric(subject.type) && isInteger(key)
  return takesKey ? assign(scope, subject, key, 'the range') : giveType(scope, subject)
}

export function checkRange(scope: Scope, node: Range): void {
  const targets = [node.key, node.value].filter((target) => target !== undefined)
  const subject = checkValue(scope, node.subject)
  const targetTypes = node.declares ? [] : targets.map((target) => checkTarget(scope, target))
  let types: Type[] | undefined
  if (subject && settleSubject(scope, subject, targetTypes[0])) {
    types = iterationTypes(subject.type)
    const wanted =
      'an array, slice, string, map, integer, iterator function, or a channel that can receive'
    if (!types) scope.report('go-wrong-operand', node.subject, 'range', wanted, subject)
    else if (targets[types.length]) {
      scope.report(
        'go-range-variables',
        targets[types.length],
        `A range over ${scope.describe(subject)}`,
        types.length,
      )
    }
  }
  const values = targets.map((target, index) => types?.[index] && valueOf(target, types[index]))
  targetTypes.forEach((type, index) => assignTo(scope, type, values[index]))
  if (node.declares) declareVariables(scope, targets, values)
  checkStatement(scope, node.body)
}
