import { canonical, toFloat32, truncateUnsigned, type Integer } from '../../runtime/integers.js'
import type { Slice } from '../../runtime/slices.js'
import {
  bytesToString,
  encodeRune,
  runesToString,
  stringToBytes,
  stringToRunes,
} from '../../runtime/strings.js'
import { bitsOf, type Type } from '../../runtime/types.js'

/** Between numbers, and to or from strings. */
export function convertBasic(value: unknown, from: Type, to: Type): unknown {
  if (from.kind === to.kind) return value
  if (from.kind === 'string')
    return (to.element.kind === 'uint8' ? stringToBytes : stringToRunes)(value as string)
  if (from.kind === 'slice')
    return (from.element.kind === 'uint8' ? bytesToString : runesToString)(value as Slice)
  if (to.kind === 'string') return encodeRune(value as Integer)
  if (to.kind === 'float64') return Number(value)
  if (to.kind === 'float32') return toFloat32(value as Integer)
  const whole = BigInt(
    from.kind.startsWith('float') ? truncateUnsigned(value as number) : (value as Integer),
  )
  return canonical((to.kind.startsWith('u') ? BigInt.asUintN : BigInt.asIntN)(bitsOf(to), whole))
}

/** Whether two types are identical, if the tags of their structs are left aside. */
export function differOnlyInTags(first: Type, second: Type): boolean {
  if (first === second) return true
  if (first.name || second.name || first.kind !== second.kind || first.kind === 'interface')
    return false
  const partsOf = ({ element, key, fields, parameters, results }: Type): Type[] => [
    ...(first.kind === 'struct' || first.kind === 'func' ? [] : [element]),
    ...(first.kind === 'map' ? [key] : []),
    ...fields.map(({ type }) => type),
    ...parameters,
    ...results,
  ]
  const shapeOf = ({ length, direction, isVariadic, parameters, results, fields }: Type): string =>
    JSON.stringify([
      [length, direction, isVariadic, parameters.length, results.length],
      fields.map(({ name, packagePath, isEmbedded }) => [name, packagePath, isEmbedded]),
    ])
  const others = partsOf(second)
  return (
    shapeOf(first) === shapeOf(second) &&
    partsOf(first).every((part, index) => differOnlyInTags(part, others[index]))
  )
}
