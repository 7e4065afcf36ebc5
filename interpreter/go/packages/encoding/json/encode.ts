// A value is passed as its container and its key there, so that its address can be taken.
import { complete, type Coroutine } from '../../../runtime/coroutines.js'
import type { Interface } from '../../../runtime/interfaces.js'
import type { GoMap } from '../../../runtime/maps.js'
import { addressOf } from '../../../runtime/pointers.js'
import { addressIn, sliceOver, type Slice } from '../../../runtime/slices.js'
import { bytesToString, runeWidth } from '../../../runtime/strings.js'
import {
  bitsOf,
  emptyInterface,
  isAggregate,
  pointerTo,
  type Struct,
  type Type,
} from '../../../runtime/types.js'
import { nilSlice, type Elements } from '../../../runtime/values.js'
import { formatFloat } from '../../strconv/format-float.js'
import { quote } from '../../strconv/quote.js'
import { atDepth, descend, type Descent } from './descent.js'
import { asFailure, Failure } from './failure.js'
import { jsonFields } from './fields.js'
import {
  isInteger,
  isJsonNumber,
  isNumberLiteral,
  isPlain,
  MARSHALER,
  TEXT_MARSHALER,
  type MethodCaller,
} from './kinds.js'
import { compact, escapeHtml, unicodeEscape } from './layout.js'

/** As in Go, values are not searched for cycles unless they nest this deep. */
const SUSPECT_DEPTH = 1000

const hasMethod = ({ methods, selectors }: Type, selector: string): boolean =>
  selector in methods || selectors.includes(selector)

function marshalerOf(type: Type): string | undefined {
  if (hasMethod(type, MARSHALER)) return 'MarshalJSON'
  return hasMethod(type, TEXT_MARSHALER) ? 'MarshalText' : undefined
}

const canBeKey = (type: Type): boolean =>
  type.kind === 'string' || isInteger(type) || hasMethod(type, TEXT_MARSHALER)

const unsupportedValue = (text: string, sample: Interface): Failure =>
  Object.assign(new Failure('unsupported value', text), { sample })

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

function floatText(type: Type, value: number): string {
  const bits = bitsOf(type)
  if (!Number.isFinite(value))
    throw unsupportedValue(formatFloat(value, 'g', -1, bits), { type, value })
  if (Object.is(value, -0)) return '-0'
  // Go takes its form of a number from JavaScript.
  return String(bits === 64 ? value : Number(formatFloat(value, 'e', -1, bits)))
}

class Encoder {
  #depth = 0
  readonly #enclosing = new Set<string>()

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
    if (typeof value !== 'string')
      return type.kind[0] === 'f' ? floatText(type, value as number) : `${value}`
    if (!isJsonNumber(type)) return this.string(value)
    if (value === '' || isNumberLiteral(value)) return value || '0'
    throw new Failure('other', `json: invalid number literal ${quote(value)}`)
  }

  /** Gives nothing for a value that needs a generator. */
  plain(type: Type, value: unknown): string | undefined {
    return isPlain(type) ? this.scalar(type, value) : undefined
  }

  *value(
    type: Type,
    container: object,
    key: string | number,
    isAddressable: boolean,
  ): Descent<string> {
    const value = (container as Struct)[key]
    const { kind } = type
    if (value === null && (kind === 'pointer' || kind === 'interface')) return 'null'
    const isByAddress = isAddressable && kind !== 'pointer' && kind !== 'interface'
    const method = marshalerOf(isByAddress ? pointerTo(type) : type)
    if (method) {
      const receiver = isByAddress
        ? { type: pointerTo(type), value: addressOf(type, container, key) }
        : { type, value }
      return yield* this.#byMethod(
        kind === 'interface' ? (value as Interface) : receiver,
        method,
        type,
      )
    }
    if (kind === 'func' || kind === 'chan' || (kind === 'map' && !canBeKey(type.key)))
      throw new Failure('unsupported type', '', type)
    if (typeof value !== 'object') return this.scalar(type, value)
    if (value === null || value === nilSlice) return 'null'
    const place = ++this.#depth > SUSPECT_DEPTH ? this.#enter(type, value) : undefined
    const text = yield* atDepth(this.#depth, this.#composite(type, value, isAddressable))
    if (place) this.#enclosing.delete(place)
    this.#depth--
    return text
  }

  /** Notes what a pointer, a map or a slice refers to, and fails if that encloses itself. */
  #enter(type: Type, value: object): string | undefined {
    if (isAggregate(type) || type.kind === 'interface') return undefined
    const place = [
      type.id,
      addressIn(type, value),
      type.kind === 'slice' && (value as Slice).length,
    ].join()
    if (this.#enclosing.has(place))
      throw unsupportedValue(`encountered a cycle via ${type.text}`, { type, value })
    this.#enclosing.add(place)
    return place
  }

  #composite(type: Type, value: object, isAddressable: boolean): Descent<string> {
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

  *#byMethod(receiver: Interface, method: string, declared: Type): Coroutine<string> {
    const [output, cause] = yield* complete(this.callMethod(receiver, method, ''))
    if (cause) throw Object.assign(new Failure('marshaler', method, declared), { cause })
    if (method === 'MarshalText') return this.string(output)
    const [text, failure] = compact(output)
    if (failure)
      throw Object.assign(new Failure('marshaler', method, declared), { field: failure.text })
    return this.escapesHtml ? escapeHtml(text) : text
  }

  *#keyText(map: Type, value: unknown): Coroutine<string> {
    if (value === null) return ''
    const receiver = map.key.kind === 'interface' ? (value as Interface) : { type: map.key, value }
    const [text, cause] = yield* complete(this.callMethod(receiver, 'MarshalText', ''))
    if (cause) throw Object.assign(new Failure('key', '', map), { cause })
    return text
  }

  *#list(element: Type, { array, offset, length }: Slice, isAddressable: boolean): Descent<string> {
    let text = ''
    for (let index = offset; index < offset + length; index++) {
      if (index > offset) text += ','
      text +=
        this.plain(element, array[index]) ??
        (yield* this.value(element, array, index, isAddressable))
    }
    return `[${text}]`
  }

  *#struct(struct: Type, outer: Struct, isAddressable: boolean): Descent<string> {
    let text = ''
    for (const { name, field, path, omitsEmpty, isQuoted } of jsonFields(struct).list) {
      let holder: Struct | null = outer
      for (const { property } of path) holder &&= holder[property] as Struct | null
      const { type, property } = field
      if (holder === null || (omitsEmpty && isEmpty(type, holder[property]))) continue
      const hasAddress = isAddressable || path.some((each) => each.type.kind === 'pointer')
      const json =
        this.plain(type, holder[property]) ??
        (yield* this.value(type, holder, property, hasAddress))
      const needsQuotes =
        isQuoted &&
        json !== 'null' &&
        !marshalerOf(hasAddress && type.kind !== 'pointer' ? pointerTo(type) : type)
      text += `${text && ','}${this.string(name)}:${needsQuotes ? this.string(json) : json}`
    }
    return `{${text}}`
  }

  *#map(type: Type, map: GoMap): Descent<string> {
    const { key, element } = type
    const usesMethod = key.kind !== 'string' && hasMethod(key, TEXT_MARSHALER)
    const entries: { name: string; value: unknown }[] = []
    for (const [each, value] of map) {
      const name = usesMethod ? yield* this.#keyText(type, each) : `${each}`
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
    const encoder = new Encoder(escapesHtml, callMethod)
    return [yield* descend(encoder.value(emptyInterface, { value }, 'value', false)), null]
  } catch (thrown) {
    return ['', asFailure(thrown)]
  }
}
