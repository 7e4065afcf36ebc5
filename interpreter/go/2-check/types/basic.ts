/** The basic types. */
import { INVALID, type Basic, type BasicName, type Type } from './types.js'

const basic = (name: BasicName, category: Basic['category'], bits = 0): Basic => ({
  ...INVALID,
  name,
  category,
  bits,
  isUnsigned: name.startsWith('uint'),
  isUntyped: name.startsWith('untyped'),
})

export const BOOL = basic('bool', 'boolean')
export const STRING = basic('string', 'string')
export const INT = basic('int', 'integer', 64)
export const UINT = basic('uint', 'integer', 64)
const FLOAT64 = basic('float64', 'float', 64)
export const BYTE: Basic = { ...basic('uint8', 'integer', 8), alias: 'byte' }
export const RUNE: Basic = { ...basic('int32', 'integer', 32), alias: 'rune' }

export const UNTYPED_BOOL = basic('untyped bool', 'boolean')
export const UNTYPED_STRING = basic('untyped string', 'string')
export const UNTYPED_INT = basic('untyped int', 'integer')
export const UNTYPED_RUNE = basic('untyped rune', 'integer')
export const UNTYPED_FLOAT = basic('untyped float', 'float')
export const UNTYPED_NIL = basic('untyped nil', 'nil')

/** All that have a name in the universe. */
export const BASIC_TYPES: readonly Basic[] = [
  ...[BOOL, STRING, INT, UINT, FLOAT64, BYTE, RUNE],
  basic('uintptr', 'integer', 64),
  basic('float32', 'float', 32),
  ...([8, 16, 32, 64] as const).flatMap((bits) => [
    basic(`int${bits}`, 'integer', bits),
    basic(`uint${bits}`, 'integer', bits),
  ]),
]

export const isUntyped = (type: Type): type is Basic & { isUntyped: true } =>
  type.kind === 'basic' && type.isUntyped

/** The type that an untyped value takes where none is asked for. */
export function defaultType(type: Type): Type {
  if (!isUntyped(type)) return type
  if (type === UNTYPED_RUNE) return RUNE
  const defaults = { boolean: BOOL, string: STRING, integer: INT, float: FLOAT64 }
  return defaults[type.category as keyof typeof defaults] ?? type
}
