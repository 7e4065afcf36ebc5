// A target is passed as its container and its key there.
import { complete, type Coroutine } from '../../../runtime/coroutines.js'
import type { Interface } from '../../../runtime/interfaces.js'
import { makeMap, type GoMap } from '../../../runtime/maps.js'
import { addressOf } from '../../../runtime/pointers.js'
import { makeSlice, reslice, sliceOver, type Slice } from '../../../runtime/slices.js'
import { isAggregate, pointerTo, type Struct, type Type } from '../../../runtime/types.js'
import { store, zero, type Elements } from '../../../runtime/values.js'
import { quote } from '../../strconv/quote.js'
import { PlainDecoder, type Options } from './decode-plain.js'
import { asFailure, Failure, isInteger, type MethodCaller } from './failure.js'
import { jsonFields } from './fields.js'
import { parse, stringValue, type JsonNode } from './parse.js'

const UNMARSHALER = 'UnmarshalJSON([]uint8) error'
const TEXT_UNMARSHALER = 'UnmarshalText([]uint8) error'

class Decoder extends PlainDecoder {
  constructor(
    text: string,
    options: Options,
    readonly callMethod: MethodCaller,
  ) {
    super(text, options)
  }

  *#call(receiver: Interface, method: string, input: string): Coroutine<void> {
    const [, error] = yield* complete(this.callMethod(receiver, method, input))
    if (error) throw Object.assign(new Failure('other', ''), { cause: error })
  }

  *through(node: JsonNode, { type: { element }, value }: Interface): Coroutine<void> {
    yield* this.#value(node, element, isAggregate(element) ? { value } : (value as object), 'value')
  }

  *#value(node: JsonNode, type: Type, container: object, key: string | number): Coroutine<void> {
    const holder = container as Struct
    const { kind, element } = type
    if (kind === 'pointer' || kind === 'interface') {
      const inner = holder[key] as Interface | null
      if (node.kind === 'null') holder[key] = null
      else if (kind === 'pointer') {
        holder[key] ??= isAggregate(element) ? zero(element) : { value: zero(element) }
        yield* this.through(node, { type, value: holder[key] })
      } else if (inner?.type.kind === 'pointer' && inner.value && inner.value !== holder) {
        yield* this.through(node, inner)
      } else if (type.selectors.length > 0) this.misfit(node, type)
      else holder[key] = this.any(node)
      return
    }

    const pointer = pointerTo(type)
    const receiver = (): Interface => ({ type: pointer, value: addressOf(type, container, key) })
    if (pointer.methods[UNMARSHALER])
      yield* this.#call(receiver(), 'UnmarshalJSON', this.source(node))
    else if (pointer.methods[TEXT_UNMARSHALER] && node.kind !== 'null') {
      if (node.kind !== 'string') this.misfit(node, type)
      else yield* this.#call(receiver(), 'UnmarshalText', stringValue(this.text, node))
    } else if (node.kind === 'object' && kind === 'struct')
      yield* this.#fields(node, type, holder[key] as Struct)
    else if (node.kind === 'object' && kind === 'map') yield* this.#entries(node, type, holder, key)
    else if (node.kind === 'array' && (kind === 'slice' || kind === 'array'))
      yield* this.#elements(node, type, holder, key)
    else
      holder[key] =
        this.scalar(node, type) ?? (node.kind === 'null' && kind === 'map' ? null : holder[key])
  }

  *#elements(
    { children }: JsonNode,
    type: Type,
    holder: Struct,
    key: string | number,
  ): Coroutine<void> {
    const { element } = type
    if (type.kind === 'slice') {
      const old = holder[key] as Slice
      const fits = children.length > 0 && children.length <= old.capacity
      holder[key] = fits ? reslice(old, 0, children.length) : makeSlice(element, children.length)
    }
    const { array, offset, length } =
      type.kind === 'slice'
        ? (holder[key] as Slice)
        : sliceOver(holder[key] as Elements, type.length)
    for (let index = 0; index < length; index++) {
      if (index >= children.length) store(element, array, index, zero(element))
      else if (!this.plain(children[index], element, array, offset + index)) {
        yield* this.#value(children[index], element, array, offset + index)
      }
    }
  }

  *#entries(node: JsonNode, type: Type, holder: Struct, place: string | number): Coroutine<void> {
    const { key, element } = type
    const usesMethod = pointerTo(key).methods[TEXT_UNMARSHALER]
    if (!usesMethod && key.kind !== 'string' && !isInteger(key)) return this.misfit(node, type)
    const map = (holder[place] ??= makeMap(key)) as GoMap
    for (let index = 0; index < node.children.length; index += 2) {
      const [keyNode, valueNode] = node.children.slice(index, index + 2)
      const name = stringValue(this.text, keyNode)
      const entry = { key: zero(key), value: zero(element) }
      if (!this.plain(valueNode, element, entry, 'value'))
        yield* this.#value(valueNode, element, entry, 'value')
      if (usesMethod)
        yield* this.#call(
          { type: pointerTo(key), value: addressOf(key, entry, 'key') },
          'UnmarshalText',
          name,
        )
      else entry.key = key.kind === 'string' ? name : this.number(keyNode, key, name)
      if (entry.key !== undefined) map.set(entry.key, entry.value)
    }
  }

  *#fields({ children }: JsonNode, struct: Type, outer: Struct): Coroutine<void> {
    const fields = jsonFields(struct)
    const enclosing = this.struct
    for (let index = 0; index < children.length; index += 2) {
      const name = stringValue(this.text, children[index])
      const found =
        fields.get(name) ??
        [...fields.values()].find((each) => each.name.toLowerCase() === name.toLowerCase())
      if (!found) {
        if (this.options.refusesUnknownFields)
          this.firstMisfit ??= new Failure('other', `json: unknown field ${quote(name)}`)
        continue
      }
      let holder = outer
      for (const { property, type } of found.path)
        holder = (holder[property] ??= zero(type.element)) as Struct
      const { type, property } = found.field
      const node = children[index + 1]
      this.struct = struct
      this.path.push(found)
      if (found.isQuoted && node.kind !== 'null') yield* this.#quoted(node, type, holder, property)
      else if (!this.plain(node, type, holder, property))
        yield* this.#value(node, type, holder, property)
      this.path.pop()
    }
    this.struct = enclosing
  }

  /** A field with the option `string`. */
  *#quoted(node: JsonNode, type: Type, holder: Struct, key: string): Coroutine<void> {
    const outerText = this.text
    const inside = node.kind === 'string' ? stringValue(outerText, node) : undefined
    let inner: JsonNode
    try {
      inner = parse(inside ?? '')
    } catch {
      const what = inside === undefined ? 'unquoted value' : quote(inside)
      this.firstMisfit ??= new Failure(
        'other',
        `json: invalid use of ,string struct tag, trying to unmarshal ${what} into ${type.text}`,
      )
      return
    }
    this.text = inside!
    yield* this.#value(inner, type, holder, key)
    this.text = outerText
  }
}

/** @param target A pointer that is not nil, or nothing if the text is only to be checked. */
export function* decode(
  text: string,
  target: Interface | null,
  options: Options,
  callMethod: MethodCaller,
): Coroutine<Failure | null> {
  try {
    const root = parse(text)
    const decoder = new Decoder(text, options, callMethod)
    if (target) yield* decoder.through(root, target)
    return decoder.firstMisfit
  } catch (thrown) {
    return asFailure(thrown)
  }
}
