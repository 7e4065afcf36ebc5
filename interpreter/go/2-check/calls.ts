/** Calls. */
import { withoutParentheses, type Call, type Identifier } from '../1-parse/nodes.js'
import { assign } from './assignability.js'
import { checkBuiltinCall } from './builtins.js'
import { checkConversion } from './conversions.js'
import { checkAnything, checkValues, requireSingle } from './expressions.js'
import { inferCall } from './inference.js'
import { isGenericFunction, operandOf, valueOf, type Operand } from './operands.js'
import type { Scope } from './scope.js'
import { requireValueType } from './type-expressions.js'
import { coreType } from './types/type-sets.js'
import { signatureToString } from './types/type-text.js'
import type { Signature, SliceOf, Type } from './types/types.js'

export const noResult = (node: Call): Operand =>
  operandOf(node, 'void', { kind: 'tuple', types: [] })

export function checkCall(scope: Scope, node: Call): Operand | undefined {
  const callee = checkAnything(scope, node.callee)
  if (callee?.mode === 'type') return checkConversion(scope, node, requireValueType(scope, callee))
  if (callee?.mode === 'builtin')
    return checkBuiltinCall(scope, node, (withoutParentheses(node.callee) as Identifier).name)
  if (!callee || !requireSingle(scope, callee)) {
    for (const argument of node.arguments) checkAnything(scope, argument)
    return undefined
  }
  const declared = coreType(callee.type)
  if (declared?.kind !== 'signature')
    return scope.report('go-wrong-operand', node, 'A call', 'a function', callee)

  const values = checkValues(scope, node.arguments)
  const isGeneric = isGenericFunction(callee)
  const isWhole = values.every((value) => value !== undefined)
  const fits =
    (isWhole || values.length > 1) && checkArgumentCount(scope, node, declared, values.length)
  if (isGeneric || values.some((value) => value && isGenericFunction(value))) {
    if (!fits || !isWhole || !inferCall(scope, node, callee, values)) return undefined
  }
  const signature = isGeneric ? (callee.type as Signature) : declared
  if (fits) {
    const place = (): string => `the call of ${scope.describe(node.callee)}`
    values.forEach((value, index) =>
      assign(scope, value, parameterType(signature, index, node), place),
    )
  }
  const { results } = signature
  if (!results.length) return noResult(node)
  return valueOf(
    node,
    results.length === 1
      ? results[0].type
      : { kind: 'tuple', types: results.map(({ type }) => type) },
  )
}

export function parameterType(
  { parameters, isVariadic }: Signature,
  index: number,
  call: Call,
): Type {
  if (!isVariadic || call.spreads || index < parameters.length - 1) return parameters[index].type
  return (parameters.at(-1)!.type as SliceOf).element
}

function checkArgumentCount(
  scope: Scope,
  node: Call,
  signature: Signature,
  count: number,
): boolean {
  const { parameters, isVariadic } = signature
  if (node.spreads && (!isVariadic || count !== node.arguments.length)) {
    scope.report(
      'go-misplaced',
      node.arguments.at(-1)!,
      '...',
      'after a slice, in the call of a variadic function',
    )
    return false
  }
  const takesMore = isVariadic && !node.spreads
  const wanted = parameters.length - Number(takesMore)
  if (count === wanted || (takesMore && count > wanted)) return true
  const at = (count > wanted && node.arguments[wanted]) || { start: node.end - 1 }
  const takes = scope.describe(node.callee) + signatureToString(signature, scope.qualify)
  scope.report('go-argument-count', at, takes, wanted, takesMore ? Infinity : wanted, count)
  return false
}
