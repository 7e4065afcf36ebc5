/** Names as operands. */
import { closest } from '../../errors/suggest.js'
import type { Identifier } from '../1-parse/nodes.js'
import { MOST_FAULTS } from './checker.js'
import { constantOf, operandOf, valueOf, type Operand } from './operands.js'
import type { Scope } from './scope.js'
import { UNTYPED_INT, UNTYPED_NIL } from './types/basic.js'
import type { Entity, Func, Variable } from './types/entities.js'
import { INVALID } from './types/types.js'

const COMPLEX_NAMES = ['complex', 'complex64', 'complex128', 'real', 'imag']

/** Go's words for those of other languages. */
const TRANSLATIONS: ReadonlyMap<string, string> = new Map([
  ['null', 'nil'],
  ['undefined', 'nil'],
  ['None', 'nil'],
  ['float', 'float64'],
  ['double', 'float64'],
  ['number', 'int or float64'],
  ['boolean', 'bool'],
  ['char', 'rune or byte'],
  ['long', 'int64'],
])

/** The packages that programs most often forget to import. */
const COMMON_PACKAGES =
  'bufio bytes context encoding/json errors fmt io log maps math math/rand net/http net/url os regexp slices sort strconv strings sync time unicode unicode/utf8'.split(
    ' ',
  )

export function reportUndefined(scope: Scope, node: Identifier, isQualifier = false): undefined {
  const { name } = node
  if (name === '_') return scope.report('go-not-a-value', node, '_', 'can only be assigned to')
  if (COMPLEX_NAMES.includes(name))
    return scope.report('go-unsupported', node, `${name}, like all complex numbers,`)
  if (
    scope.checker.errors.length >= MOST_FAULTS ||
    scope.dotImports.some(({ imported }) => !imported)
  )
    return undefined
  const path = isQualifier && COMMON_PACKAGES.find((each) => `/${each}`.endsWith(`/${name}`))
  if (path) return scope.report('go-undefined', node, name, undefined, `Add import "${path}".`)
  return scope.report(
    'go-undefined',
    node,
    name,
    TRANSLATIONS.get(name) ?? closest(name, scope.visibleNames()),
  )
}

export function noteReference(scope: Scope, entity: Variable | Func): void {
  if (entity.isPackageLevel && entity.owner === scope.owner) scope.references?.add(entity)
}

export function checkIdentifier(scope: Scope, node: Identifier): Operand | undefined {
  const entity = scope.find(node.name)
  if (!entity) return reportUndefined(scope, node)
  for (const dotImport of scope.dotImports) dotImport.isUsed ||= dotImport.imported === entity.owner
  return useEntity(scope, node, entity)
}

export function useEntity(scope: Scope, node: Identifier, entity: Entity): Operand | undefined {
  node.entity = entity
  switch (entity.kind) {
    case 'variable':
      entity.isUsed = true
      noteReference(scope, entity)
      return operandOf(node, 'variable', entity.type)
    case 'function':
      noteReference(scope, entity)
      return valueOf(node, entity.type)
    case 'type':
      return operandOf(node, 'type', entity.type)
    case 'constant':
      return entity.value === undefined ? undefined : constantOf(node, entity.type, entity.value)
    case 'package':
      entity.isUsed = true
      return scope.report(
        'go-not-a-value',
        node,
        node,
        `is a package, to be used as ${node.name}.Name`,
      )
    case 'builtin':
      if (entity.name === 'nil') return operandOf(node, 'nil', UNTYPED_NIL)
      if (entity.name !== 'iota') return operandOf(node, 'builtin', INVALID)
      if (scope.iota === undefined)
        return scope.report('go-misplaced', node, 'iota', 'in a const declaration')
      return constantOf(node, UNTYPED_INT, BigInt(scope.iota))
  }
}
