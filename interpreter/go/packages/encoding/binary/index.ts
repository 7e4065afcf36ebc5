import { canonical, type Integer } from '../../../runtime/integers.js'
import type { Interface } from '../../../runtime/interfaces.js'
import type { Slice } from '../../../runtime/slices.js'
import { viewOf } from '../../../runtime/strings.js'
import { isAggregate, type Kind, type Type } from '../../../runtime/types.js'
import binary from './binary.go'
import varint from './varint.go'

export default [binary, varint]

/** The kinds that have a fixed size, by their names in a `DataView`. */
const ACCESSORS: Partial<Record<Kind, [name: string, size: number]>> = {
  bool: ['Uint8', 1],
  int8: ['Int8', 1],
  uint8: ['Uint8', 1],
  int16: ['Int16', 2],
  uint16: ['Uint16', 2],
  int32: ['Int32', 4],
  uint32: ['Uint32', 4],
  int64: ['BigInt64', 8],
  uint64: ['BigUint64', 8],
  float32: ['Float32', 4],
  float64: ['Float64', 8],
}

type Container = Record<string | number, unknown>

/** Values of one type that lie side by side, under the keys from `first` on. */
interface Run {
  readonly type: Type
  readonly container: Container
  readonly first: number | 'value'
  readonly count: number
}

function runOf(data: Interface): Run {
  const isPointer = data.type.kind === 'pointer'
  const type = isPointer ? data.type.element : data.type
  const container = (isPointer && !isAggregate(type) ? data.value : data) as Container
  if (type.kind !== 'slice') return { type, container, first: 'value', count: 1 }
  const { array, offset, length } = container.value as Slice
  return {
    type: type.element,
    container: array as unknown as Container,
    first: offset,
    count: length,
  }
}

/** NaN if it has no fixed size. */
function sizeOf(type: Type): number {
  if (type.kind === 'array') return type.length * sizeOf(type.element)
  if (type.kind !== 'struct') return ACCESSORS[type.kind]?.[1] ?? NaN
  return type.fields.reduce((sum, field) => sum + sizeOf(field.type), 0)
}

export function Size(data: Interface | null): number {
  if (data === null || data.value === null) return -1
  const { type, count } = runOf(data)
  const size = count * sizeOf(type)
  return Number.isNaN(size) ? -1 : size
}

export const typeName = (data: Interface | null): string => data?.type.text ?? '<nil>'

export const canStore = ({ type }: Interface): boolean =>
  type.kind === 'pointer' || type.kind === 'slice'

type Visit = (kind: Kind, container: Container, key: string | number, offset: number) => void

/** Visits each number and boolean, with its offset in the bytes. Fields named `_` are padding. */
function forEachScalar(data: Interface, visit: Visit): void {
  let offset = 0
  function walk(type: Type, container: Container, key: string | number): void {
    const value = container[key] as Container
    if (type.kind === 'array') {
      for (let index = 0; index < type.length; index++) walk(type.element, value, index)
    } else if (type.kind === 'struct') {
      for (const field of type.fields) {
        if (field.name === '_') offset += sizeOf(field.type)
        else walk(field.type, value, field.property)
      }
    } else {
      visit(type.kind, container, key, offset)
      offset += sizeOf(type)
    }
  }
  const { type, container, first, count } = runOf(data)
  for (let index = 0; index < count; index++)
    walk(type, container, first === 'value' ? first : first + index)
}

function dataViewOf(bytes: Slice): DataView {
  const { buffer, byteOffset, length } = viewOf(bytes)
  return new DataView(buffer, byteOffset, length)
}

export function pack(to: Slice, isLittle: boolean, data: Interface): void {
  const view = dataViewOf(to)
  viewOf(to).fill(0, 0, Size(data))
  forEachScalar(data, (kind, container, key, offset) => {
    const [name] = ACCESSORS[kind]!
    const value = (name.startsWith('Big') ? BigInt : Number)(container[key] as Integer)
    view[`set${name}` as 'setInt16'](offset, value as number, isLittle)
  })
}

export function unpack(from: Slice, isLittle: boolean, data: Interface): void {
  const view = dataViewOf(from)
  forEachScalar(data, (kind, container, key, offset) => {
    const value = view[`get${ACCESSORS[kind]![0]}` as 'getInt16' | 'getBigInt64'](offset, isLittle)
    container[key] =
      kind === 'bool' ? value !== 0 : typeof value === 'bigint' ? canonical(value) : value
  })
}
