// A value is passed as its container and its key there, so that its address can be taken.
import { complete, type Coroutine } from '../../../runtime/coroutines.js'
import type { Interface } from '../../../runtime/interfaces.js'
import type { GoMap } from '../../../runtime/maps.js'
import { addressOf } from '../../../runtime/pointers.js'
import { sliceOver, type Slice } from '../../../runtime/slices.js'
import { bytesToString, runeWidth } from '../../../runtime/strings.js'
import {
  emptyInterface,
  isAggregate,
  pointerTo,
  type Struct,
  type Type,
} from '../../../runtime/types.js'
import { nilSlice, type Elements } from '../../../runtime/values.js'
import { formatFloat } from '../../strconv/format-float.js'
import { quote } from '../../strconv/quote.js'
import { asFailure, Failure, isInteger, isNumber, MAX_DEPTH, type MethodCaller } from './failure.js'
import { jsonFields } from './fields.js'
import { compact, escapeHtml, unicodeEscape } from './layout.js'

const MARSHALERS = ['MarshalJSON', 'MarshalText']
const TEXT_MARSHALER = 'MarshalText() ([]uint8, error)'

const marshalerOf = ({ methods }: Type): string | undefined =>
  MARSHALERS.find((name) => methods[`${name}() ([]uint8, error)`])

function isEmpty(type: Type, value: unknown): boolean {
  if (type.kind === 'array') return type.length === 0
  if (type.kind === 'slice') return (value as Slice).length === 0
  return !(type.kind === 'map' ? (value as GoMap | null)?.size : value) && !Number.isNaN(value)
}

function escapeRunes(bytes: string): string {
  let escaped = ''
  for (let index = 0, width; index < bytes.length; index += width) {
    width = runeWidth(bytes, index)
    escaped += width === 1 ? '\\ufffd' : bytes.slice(index, index + width)
  }
  return escaped.replace(/\xe2\x80[\xa8\xa9]/g, unicodeEscape)
}

function floatText(value: number, bits: number): string {
  if (!Number.isFinite(value))
    throw new Failure('unsupported value', formatFloat(value, 'g', -1, bits))
  if (Object.is(value, -0)) return '-0'
  // Go takes its form of a number from JavaScript.
  return String(bits === 64 ? value : Number(formatFloat(value, 'e', -1, bits)))
}

class Encoder {
  #depth = 0

  constructor(
    readonly escapesHtml: boolean,
    readonly callMethod: MethodCaller,
  ) {}

  string(text: string): string {
    if (!/[^ !#-%'-;=?-[\]-~]/.test(text)) return `"${text}"`
    const quoted = JSON.stringify(text).replace(/[\x80-\xff]+/g, escapeRunes)
    return this.escapesHtml ? escapeHtml(quoted) : quoted
  }

  scalar(type: Type, value: unknown): string {
    if (typeof value !== 'string') {
      return type.kind[0] === 'f'
        ? floatText(value as number, type.kind === 'float32' ? 32 : 64)
        : `${value}`
    }
    if (!isNumber(type)) return this.string(value)
    if (/^(-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?)?$/i.test(value)) return value || '0'
    throw new Failure('other', `json: invalid number literal ${quote(value)}`)
  }

  /** Most values are of a predeclared type, and need no generator. */
  plain(type: Type, value: unknown): string | undefined {
    return type.name && !type.packagePath && type.kind !== 'interface'
      ? this.scalar(type, value)
      : undefined
  }

  *value(
    type: Type,
    container: object,
    key: string | number,
    isAddressable: boolean,
  ): Coroutine<string> {
    const value = (container as Struct)[key]
    if (value === null && (type.kind === 'pointer' || type.kind === 'interface')) return 'null'
    const receiverType = isAddressable && type.kind !== 'pointer' ? pointerTo(type) : type
    const method = marshalerOf(receiverType)
    if (method) {
      const receiver = receiverType === type ? value : addressOf(type, container, key)
      return yield* this.#byMethod({ type: receiverType, value: receiver }, method)
    }
    if (type.kind === 'func' || type.kind === 'chan')
      throw new Failure('unsupported type', '', type)
    if (typeof value !== 'object') return this.scalar(type, value)
    if (value === null || value === nilSlice) return 'null'
    if (++this.#depth > 2 * MAX_DEPTH)
      throw new Failure('unsupported value', `encountered a cycle via ${type.text}`)
    const text = yield* this.#composite(type, value, isAddressable)
    this.#depth--
    return text
  }

  #composite(type: Type, value: object, isAddressable: boolean): Coroutine<string> {
    const { element } = type
    switch (type.kind) {
      case 'interface':
        return this.value((value as Interface).type, value, 'value', false)
      case 'pointer':
        return this.value(element, isAggregate(element) ? { value } : value, 'value', true)
      case 'struct':
        return this.#struct(type, value as Struct, isAddressable)
      case 'map':
        return this.#map(type, value as GoMap)
      case 'array':
        return this.#list(element, sliceOver(value as Elements, type.length), isAddressable)
    }
    const isBytes = element.kind === 'uint8' && !marshalerOf(pointerTo(element))
    return isBytes
      ? complete(`"${btoa(bytesToString(value as Slice))}"`)
      : this.#list(element, value as Slice, true)
  }

  *#call(receiver: Interface, method: string): Coroutine<string> {
    const [output, error] = yield* complete(this.callMethod(receiver, method, ''))
    if (error)
      throw Object.assign(new Failure('marshaler', method, receiver.type), { cause: error })
    return output
  }

  *#byMethod(receiver: Interface, method: string): Coroutine<string> {
    const output = yield* this.#call(receiver, method)
    if (method === 'MarshalText') return this.string(output)
    const [text, failure] = compact(output)
    if (failure)
      throw Object.assign(new Failure('marshaler', method, receiver.type), { field: failure.text })
    return this.escapesHtml ? escapeHtml(text) : text
  }

  *#list(
    element: Type,
    { array, offset, length }: Slice,
    isAddressable: boolean,
  ): Coroutine<string> {
    let text = ''
    for (let index = offset; index < offset + length; index++) {
      if (index > offset) text += ','
      text +=
        this.plain(element, array[index]) ??
        (yield* this.value(element, array, index, isAddressable))
    }
    return `[${text}]`
  }

  *#struct(struct: Type, outer: Struct, isAddressable: boolean): Coroutine<string> {
    let text = ''
    for (const { name, field, path, omitsEmpty, isQuoted } of jsonFields(struct).values()) {
      let holder: Struct | null = outer
      for (const { property } of path) holder &&= holder[property] as Struct | null
      const { type, property } = field
      if (holder === null || (omitsEmpty && isEmpty(type, holder[property]))) continue
      const hasAddress = isAddressable || path.some((each) => each.type.kind === 'pointer')
      const json =
        this.plain(type, holder[property]) ??
        (yield* this.value(type, holder, property, hasAddress))
      const needsQuotes = isQuoted && json !== 'null' && !marshalerOf(type)
      text += `${text && ','}${this.string(name)}:${needsQuotes ? this.string(json) : json}`
    }
    return `{${text}}`
  }

  *#map(type: Type, map: GoMap): Coroutine<string> {
    const { key, element } = type
    const usesMethod = key.kind !== 'string' && key.methods[TEXT_MARSHALER]
    if (key.kind !== 'string' && !usesMethod && !isInteger(key))
      throw new Failure('unsupported type', '', type)
    const entries: { name: string; value: unknown }[] = []
    for (const [each, value] of map) {
      const name = usesMethod
        ? yield* this.#call({ type: key, value: each }, 'MarshalText')
        : `${each}`
      entries.push({ name, value })
    }
    let text = ''
    for (const entry of entries.sort((left, right) => (left.name < right.name ? -1 : 1))) {
      const json =
        this.plain(element, entry.value) ?? (yield* this.value(element, entry, 'value', false))
      text += `${text && ','}${this.string(entry.name)}:${json}`
    }
    return `{${text}}`
  }
}

export function* encode(
  value: Interface | null,
  escapesHtml: boolean,
  callMethod: MethodCaller,
): Coroutine<[string, Failure | null]> {
  try {
    return [
      yield* new Encoder(escapesHtml, callMethod).value(emptyInterface, { value }, 'value', false),
      null,
    ]
  } catch (thrown) {
    return ['', asFailure(thrown)]
  }
}
