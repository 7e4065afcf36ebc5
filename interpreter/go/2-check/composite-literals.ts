/** Composite literals. */
import type { CompositeLiteral, Element, Expression } from '../1-parse/nodes.js'
import { assign } from './assignability.js'
import { ConstantSet } from './constant-set.js'
import { checkAssignedValue, checkValue } from './expressions.js'
import { requireIndex } from './indexing.js'
import { valueOf, type Operand } from './operands.js'
import type { Scope } from './scope.js'
import { reportMissingMember } from './selectors.js'
import { checkType } from './type-expressions.js'
import { idOf, isExported } from './types/entities.js'
import { lookup } from './types/lookup.js'
import { coreType } from './types/type-sets.js'
import type { MapOf, Struct, Type } from './types/types.js'

export function checkCompositeLiteral(
  scope: Scope,
  node: CompositeLiteral,
  hint?: Type,
): Operand | undefined {
  const { literalType, elements } = node
  if (literalType?.kind === 'ArrayType' && !literalType.length) {
    const element = checkType(scope, literalType.element)
    literalType.mode = 'type'
    literalType.type = { kind: 'array', length: checkItems(scope, elements, element), element }
    return valueOf(node, literalType.type)
  }
  const type = literalType ? checkType(scope, literalType) : hint
  if (!type) return scope.report('go-missing-literal-type', node)
  const core = coreType(type)
  const base = !literalType && core?.kind === 'pointer' ? core.element : type
  const contents = coreType(base)
  switch (contents?.kind) {
    case 'struct':
      if (elements[0]?.key) checkKeyedFields(scope, elements, base, contents)
      else if (elements.length) checkOrderedFields(scope, node, base, contents)
      break
    case 'array':
      checkItems(scope, elements, contents.element, contents.length)
      break
    case 'slice':
      checkItems(scope, elements, contents.element)
      break
    case 'map':
      checkEntries(scope, elements, contents)
      break
    default:
      return scope.report(
        'go-wrong-operand',
        node,
        'A literal in braces',
        'a struct, array, slice or map type',
        type,
      )
  }
  return valueOf(node, type)
}

function checkKeyedFields(
  scope: Scope,
  elements: readonly Element[],
  type: Type,
  { fields }: Struct,
): void {
  const places = new Map(fields.map((field, index) => [field.id, index]))
  const seen = new Set<number>()
  for (const element of elements) {
    const { key } = element
    const value = checkAssignedValue(scope, element.value)
    if (key?.kind !== 'Identifier') {
      scope.report('go-missing-key', element, 'the name of a field, as the first one has')
      continue
    }
    const index = key.name === '_' ? undefined : places.get(idOf(key.name, scope.owner))
    if (index === undefined) {
      const found = lookup(type, key.name, scope.owner)
      const outer =
        typeof found === 'object' && found.member.kind === 'field' && found.path[0]?.field
      if (outer) scope.report('go-promoted-key', key, key.name, outer.name, outer.type)
      else reportMissingMember(scope, key, type, 'field')
      continue
    }
    if (seen.has(index)) scope.report('go-duplicate', key, `The field ${key.name}`)
    seen.add((element.index = index))
    assign(scope, value, fields[index].type, `the field ${key.name}`)
  }
}

function checkOrderedFields(
  scope: Scope,
  node: CompositeLiteral,
  type: Type,
  { fields }: Struct,
): void {
  for (const [index, element] of node.elements.entries()) {
    const field = fields[index]
    if (element.key)
      return scope.report(
        'go-misplaced',
        element,
        'The name of a field',
        'on every value of a literal, or on none',
      )
    if (!field)
      return scope.report('go-field-count', element, type, fields.length, node.elements.length)
    if (!isExported(field.name) && field.owner !== scope.owner) {
      return scope.report('go-unexported', element, `The field ${field.name}`, field.owner.name)
    }
    element.index = index
    assign(scope, checkAssignedValue(scope, element.value), field.type, `the field ${field.name}`)
  }
  if (node.elements.length < fields.length) {
    scope.report(
      'go-field-count',
      { start: node.end - 1 },
      type,
      fields.length,
      node.elements.length,
    )
  }
}

function checkPart(scope: Scope, node: Expression, type: Type, place: string): Operand | undefined {
  const operand = checkAssignedValue(scope, node, type)
  return assign(scope, operand, type, place) ? operand : undefined
}

function checkItemKey(scope: Scope, key: Expression, length: number): number | undefined {
  const operand = checkValue(scope, key)
  if (operand && operand.mode !== 'constant')
    return scope.report('go-not-constant', key, operand, 'The index in a literal')
  return requireIndex(scope, operand, 'An index', length)
}

/** The items of an array or a slice. Gives the length that they need. */
function checkItems(
  scope: Scope,
  elements: readonly Element[],
  type: Type,
  length = Infinity,
): number {
  const seen = new Set<number>()
  let next: number | undefined = 0
  let needed = 0
  for (const element of elements) {
    const index: number | undefined = element.key ? checkItemKey(scope, element.key, length) : next
    next = undefined
    checkPart(scope, element.value, type, 'the literal')
    if (index === undefined) continue
    if (index >= length) {
      scope.report('go-out-of-range', element, index, length - 1)
      continue
    }
    if (seen.has(index)) scope.report('go-duplicate', element, `The index ${index}`)
    seen.add((element.index = index))
    next = index + 1
    needed = Math.max(needed, next)
  }
  return needed
}

function checkEntries(scope: Scope, elements: readonly Element[], map: MapOf): void {
  const seen = new ConstantSet()
  for (const element of elements) {
    if (!element.key) scope.report('go-missing-key', element, 'a key')
    const key = element.key && checkPart(scope, element.key, map.key, 'the key of the map')
    if (key && !seen.add(key))
      scope.report('go-duplicate', element, `The key ${scope.describe(key.node)}`)
    checkPart(scope, element.value, map.element, 'the value of the map')
  }
}
