/** Index expressions and slice expressions. */
import type { Expression, Index, Slice } from '../1-parse/nodes.js'
import { assign } from './assignability.js'
import { checkAnything, checkAssignedValue, checkValue, requireValue } from './expressions.js'
import { checkFunctionInstance, checkTypeInstance } from './instantiation.js'
import { isGenericFunction, markAddressed, operandOf, valueOf, type Operand } from './operands.js'
import type { Scope } from './scope.js'
import { BYTE, INT, isUntyped } from './types/basic.js'
import { identical } from './types/identity.js'
import { isBytesOrString, isInteger, isNumeric, isString } from './types/predicates.js'
import { coreType, specificTypes } from './types/type-sets.js'
import { sliceOf, underlying, type ArrayOf, type Type } from './types/types.js'
import { fitConstant, giveType } from './untyped.js'

/** An array, or the one that a pointer points to. */
export function arrayOf(type: Type): ArrayOf | undefined {
  const contents = underlying(type)
  const array = contents.kind === 'pointer' ? underlying(contents.element) : contents
  return array.kind === 'array' ? array : undefined
}

/** An index, a length or a capacity. Gives its value if it is a valid constant. */
export function requireIndex(
  scope: Scope,
  operand: Operand | undefined,
  what: string,
  limit = Infinity,
): number | undefined {
  if (!operand) return undefined
  const { node, type } = operand
  if (isUntyped(type) ? !isNumeric(type) : !isInteger(type)) {
    return scope.report('go-wrong-operand', node, what, 'an integer', operand)
  }
  if (!giveType(scope, operand, INT) || operand.value === undefined) return undefined
  if (fitConstant(scope, node, operand.value, INT) === undefined) return undefined
  const value = Number(operand.value)
  if (value < 0)
    return scope.report('go-wrong-operand', node, what, 'a number that is not negative', operand)
  return value < limit ? value : scope.report('go-out-of-range', node, value, limit - 1)
}

interface Indexing {
  readonly key?: Type
  readonly element: Type
  readonly length: number
  readonly isAddressable: boolean
}

function indexingOf(operand: Operand, type: Type): Indexing | undefined {
  const contents = underlying(type)
  const array = arrayOf(contents)
  if (array) {
    const isAddressable = contents !== array || operand.mode === 'variable'
    return { element: array.element, length: array.length, isAddressable }
  }
  if (contents.kind === 'slice')
    return { element: contents.element, length: Infinity, isAddressable: true }
  if (contents.kind === 'map')
    return { key: contents.key, element: contents.element, length: Infinity, isAddressable: false }
  const length = typeof operand.value === 'string' ? operand.value.length : Infinity
  return isString(contents) ? { element: BYTE, length, isAddressable: false } : undefined
}

/** What the types in a type set have in common. */
function sharedIndexing(a: Indexing | undefined, b: Indexing | undefined): Indexing | undefined {
  if (!a || !b || !identical(a.element, b.element)) return undefined
  if (a.key && b.key ? !identical(a.key, b.key) : a.key || b.key) return undefined
  return {
    ...a,
    length: Math.min(a.length, b.length),
    isAddressable: a.isAddressable && b.isAddressable,
  }
}

export function checkIndex(scope: Scope, node: Index): Operand | undefined {
  const operand = checkAnything(scope, node.operand)
  if (operand?.mode === 'type')
    return operandOf(node, 'type', checkTypeInstance(scope, node, operand.type))
  if (operand && isGenericFunction(operand)) return checkFunctionInstance(scope, node, operand)
  if (!operand || !requireValue(scope, operand)) return undefined

  const each = specificTypes(operand.type).map((type) => indexingOf(operand, type))
  const indexing = each.length ? each.reduce(sharedIndexing) : undefined
  if (!indexing)
    return scope.report(
      'go-wrong-operand',
      node,
      'Indexing',
      'an array, a slice, a string or a map',
      operand,
    )
  const [index, extra] = node.indices
  if (extra) return scope.report('go-misplaced', extra, 'A second index', 'in brackets of its own')
  giveType(scope, operand)
  if (indexing.key) {
    assign(scope, checkAssignedValue(scope, index), indexing.key, 'the key of the map')
    return operandOf(node, 'mapElement', indexing.element)
  }
  requireIndex(scope, checkValue(scope, index), 'An index', indexing.length)
  return operandOf(node, indexing.isAddressable ? 'variable' : 'value', indexing.element)
}

export function checkSlice(scope: Scope, node: Slice): Operand | undefined {
  const operand = checkValue(scope, node.operand)
  if (!operand) return undefined
  const core = coreType(operand.type)
  const array = core && arrayOf(core)
  const isText = core ? isString(core) : isBytesOrString(operand.type)
  if (!array && !isText && core?.kind !== 'slice') {
    return scope.report(
      'go-wrong-operand',
      node,
      'Slicing',
      'an array, a slice or a string',
      operand,
    )
  }
  if (isText && node.max)
    return scope.report(
      'go-wrong-operand',
      node.max,
      'A third index',
      'an array or a slice',
      operand,
    )
  if (core?.kind === 'array') {
    if (operand.mode !== 'variable')
      return scope.report('go-not-addressable', node, node.operand, 'A slice points into its array')
    markAddressed(node.operand)
  }
  giveType(scope, operand)
  const length =
    typeof operand.value === 'string' ? operand.value.length : (array?.length ?? Infinity)
  checkBounds(scope, [node.low, node.high, node.max], length)
  return valueOf(node, array ? sliceOf(array.element) : operand.type)
}

function checkBounds(
  scope: Scope,
  bounds: readonly (Expression | undefined)[],
  length: number,
): void {
  let previous = 0
  for (const bound of bounds) {
    const value = bound && requireIndex(scope, checkValue(scope, bound), 'An index', length + 1)
    if (value === undefined) continue
    if (value < previous) scope.report('go-swapped-bounds', bound!, previous, value)
    previous = value
  }
}
