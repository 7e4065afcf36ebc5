// How Go's WebAssembly lays a value out. `reflect` tells that, and the growth of a slice follows it.
import { bitsOf, type Kind, type Type } from './types.js'

const FIXED_SIZES: Partial<Record<Kind, number>> = { bool: 1, string: 16, interface: 16, slice: 24 }

export const roundUp = (size: number, step: number): number => Math.ceil(size / step) * step

export function alignmentOf(type: Type): number {
  if (type.kind === 'array') return alignmentOf(type.element)
  if (type.kind !== 'struct') return Math.min(sizeOf(type), 8)
  return Math.max(1, ...type.fields.map((field) => alignmentOf(field.type)))
}

/** For the index after the last field, this is the size of the struct. */
export function offsetOf(struct: Type, index: number): number {
  const { fields } = struct
  const end = fields
    .slice(0, index)
    .reduce((offset, { type }) => roundUp(offset, alignmentOf(type)) + sizeOf(type), 0)
  return roundUp(end, alignmentOf(fields[index]?.type ?? struct))
}

function measure(type: Type): number {
  if (type.kind === 'array') return type.length * sizeOf(type.element)
  if (type.kind === 'struct') return offsetOf(type, type.fields.length)
  return FIXED_SIZES[type.kind] ?? bitsOf(type) / 8
}

export const sizeOf = (type: Type): number => (type.size ??= measure(type))
