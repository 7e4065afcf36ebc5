/** The built-in functions. */
import { forEachChild, type Call, type Node } from '../1-parse/nodes.js'
import { assign, ownType } from './assignability.js'
import { matchTypes } from './binary-operators.js'
import { noResult } from './calls.js'
import { compare } from './constants/arithmetic.js'
import { checkValue, checkValues } from './expressions.js'
import { arrayOf, requireIndex } from './indexing.js'
import { constantOf, valueOf, type Operand } from './operands.js'
import type { Scope } from './scope.js'
import { checkType } from './type-expressions.js'
import { defaultType, INT } from './types/basic.js'
import { identical } from './types/identity.js'
import { isBytesOrString, isOrdered, isSliceOf, isString } from './types/predicates.js'
import { coreType, everyUnderlying, specificTypes } from './types/type-sets.js'
import { pointerTo, sliceOf, underlying, type Type } from './types/types.js'
import { ANY, type BUILTIN_FUNCTIONS } from './types/universe.js'
import { giveType } from './untyped.js'

interface BuiltinCall {
  readonly scope: Scope
  readonly node: Call
  readonly name: string
  /** Empty for `make` and `new`, which begin with a type. */
  readonly values: readonly Operand[]
  refuse(operand: Operand | Type, wanted: string): undefined
}

type Rule = [least: number, most: number, check: (call: BuiltinCall) => Operand | undefined]

const RULES: Record<(typeof BUILTIN_FUNCTIONS)[number], Rule> = {
  append: [1, Infinity, checkAppend],
  cap: [1, 1, checkLength],
  clear: [1, 1, checkClear],
  close: [1, 1, checkClose],
  copy: [2, 2, checkCopy],
  delete: [2, 2, checkDelete],
  len: [1, 1, checkLength],
  make: [1, 3, checkMake],
  max: [1, Infinity, checkExtreme],
  min: [1, Infinity, checkExtreme],
  new: [1, 1, ({ scope, node }) => valueOf(node, pointerTo(checkType(scope, node.arguments[0])))],
  panic: [1, 1, checkPanic],
  print: [0, Infinity, checkPrint],
  println: [0, Infinity, checkPrint],
  recover: [0, 0, ({ node }) => valueOf(node, ANY)],
}

export function checkBuiltinCall(scope: Scope, node: Call, name: string): Operand | undefined {
  const [least, most, check] = RULES[name as keyof typeof RULES]
  if (node.spreads && name !== 'append') {
    return scope.report(
      'go-misplaced',
      node.arguments.at(-1)!,
      '...',
      'in the call of append or of a variadic function',
    )
  }
  const takesType = name === 'make' || name === 'new'
  const values = takesType ? [] : checkValues(scope, node.arguments)
  if (!values.every((value) => value !== undefined)) return undefined
  const count = (takesType ? node.arguments : values).length
  if (count < least || count > most)
    return scope.report('go-argument-count', node, name, least, most, count)
  const refuse: BuiltinCall['refuse'] = (operand, wanted) =>
    scope.report(
      'go-wrong-operand',
      'node' in operand ? operand.node : node.arguments[0],
      name,
      wanted,
      operand,
    )
  return check({ scope, node, name, values, refuse })
}

function checkAppend({
  scope,
  node,
  values: [slice, ...items],
  refuse,
}: BuiltinCall): Operand | undefined {
  const core = coreType(slice.type)
  if (core?.kind !== 'slice') return refuse(slice, 'a slice')
  if (node.spreads && (items.length !== 1 || node.arguments.length !== 2)) {
    return scope.report('go-argument-count', node, 'append with ...', 2, 2, node.arguments.length)
  }
  if (node.spreads && isSliceOf(core, 'uint8') && isBytesOrString(items[0].type))
    giveType(scope, items[0])
  else
    for (const item of items)
      assign(scope, item, node.spreads ? sliceOf(core.element) : core.element, 'the call of append')
  return valueOf(node, slice.type)
}

function callsOrReceives(node: Node): boolean {
  if (node.kind === 'FunctionLiteral' || ('mode' in node && node.mode === 'constant')) return false
  let found =
    (node.kind === 'Call' && node.callee.mode !== 'type') ||
    (node.kind === 'Unary' && node.operator === '<-')
  forEachChild(node, (child) => (found ||= callsOrReceives(child)))
  return found
}

function checkLength({
  scope,
  node,
  name,
  values: [operand],
  refuse,
}: BuiltinCall): Operand | undefined {
  const isLength = name === 'len'
  const hasOne = (type: Type): boolean =>
    type.kind === 'slice' ||
    type.kind === 'channel' ||
    !!arrayOf(type) ||
    (isLength && (type.kind === 'map' || isString(type)))
  if (!everyUnderlying(operand.type, hasOne)) {
    return refuse(operand, `${isLength ? 'a string, a map, ' : ''}an array, a slice or a channel`)
  }
  giveType(scope, operand)
  if (typeof operand.value === 'string') return constantOf(node, INT, BigInt(operand.value.length))
  const array = arrayOf(operand.type)
  return array && !callsOrReceives(operand.node)
    ? constantOf(node, INT, BigInt(array.length))
    : valueOf(node, INT)
}

function checkClear({ node, values: [operand], refuse }: BuiltinCall): Operand | undefined {
  const fits = everyUnderlying(operand.type, ({ kind }) => kind === 'map' || kind === 'slice')
  return fits ? noResult(node) : refuse(operand, 'a map or a slice')
}

function checkClose({ node, values: [operand], refuse }: BuiltinCall): Operand | undefined {
  const fits = everyUnderlying(
    operand.type,
    (type) => type.kind === 'channel' && type.direction !== 'receive',
  )
  return fits ? noResult(node) : refuse(operand, 'a channel that can send')
}

function checkCopy({
  scope,
  node,
  values: [target, source],
  refuse,
}: BuiltinCall): Operand | undefined {
  const [to, from] = [coreType(target.type), coreType(source.type)]
  if (to?.kind !== 'slice') return refuse(target, 'a slice')
  const fits =
    from?.kind === 'slice'
      ? identical(to.element, from.element)
      : isSliceOf(to, 'uint8') && isBytesOrString(source.type)
  if (!fits) return refuse(source, `a second ${scope.describe(to)}`)
  giveType(scope, source)
  return valueOf(node, INT)
}

function checkDelete({
  scope,
  node,
  values: [map, key],
  refuse,
}: BuiltinCall): Operand | undefined {
  const first = underlying(specificTypes(map.type)[0] ?? map.type)
  if (
    first.kind !== 'map' ||
    !everyUnderlying(map.type, (type) => type.kind === 'map' && identical(type.key, first.key))
  ) {
    return refuse(map, 'a map')
  }
  assign(scope, key, first.key, 'the call of delete')
  return noResult(node)
}

function checkMake({ scope, node, refuse }: BuiltinCall): Operand | undefined {
  const [typeNode, ...sizes] = node.arguments
  const type = checkType(scope, typeNode)
  const kind = coreType(type)?.kind
  if (kind !== 'slice' && kind !== 'map' && kind !== 'channel')
    return refuse(type, 'a slice, map or channel type')
  const least = kind === 'slice' ? 2 : 1
  if (node.arguments.length < least || node.arguments.length > least + 1) {
    scope.report(
      'go-argument-count',
      node,
      `make of a ${kind}`,
      least,
      least + 1,
      node.arguments.length,
    )
  }
  const [length, capacity] = sizes.map((size) =>
    requireIndex(scope, checkValue(scope, size), 'A size'),
  )
  if (length! > capacity!) scope.report('go-swapped-bounds', sizes[0], length!, capacity!)
  return valueOf(node, type)
}

function checkExtreme({ scope, node, name, values, refuse }: BuiltinCall): Operand | undefined {
  const unordered = values.find(({ type }) => !isOrdered(type))
  if (unordered) return refuse(unordered, 'numbers or strings')
  const [first] = values
  if (!values.every((value) => matchTypes(scope, value.node, first, value))) return undefined
  const isConstant = values.every(({ value }) => value !== undefined)
  const type = isConstant ? first.type : defaultType(first.type)
  if (!values.every((value) => giveType(scope, value, type))) return undefined
  if (!isConstant) return valueOf(node, type)
  const operator = name === 'min' ? '<' : '>'
  return constantOf(
    node,
    type,
    values.map(({ value }) => value!).reduce((a, b) => (compare(b, operator, a) ? b : a)),
  )
}

function checkPanic({ scope, node, values: [value] }: BuiltinCall): Operand {
  assign(scope, value, ANY, 'the call of panic')
  return noResult(node)
}

function checkPrint({ scope, node, values }: BuiltinCall): Operand {
  for (const value of values) ownType(scope, value)
  return noResult(node)
}
