// A target is passed as its container and its key there.
import { complete, type Coroutine } from '../../../runtime/coroutines.js'
import type { Interface } from '../../../runtime/interfaces.js'
import { makeMap, type GoMap } from '../../../runtime/maps.js'
import { addressOf } from '../../../runtime/pointers.js'
import { copySlice, makeSlice, reslice, sliceOver, type Slice } from '../../../runtime/slices.js'
import { isAggregate, pointerTo, type Struct, type Type } from '../../../runtime/types.js'
import { newPointer, store, zero, type Elements } from '../../../runtime/values.js'
import { quote } from '../../strconv/quote.js'
import { PlainDecoder, type Options } from './decode-plain.js'
import { atDepth, descend, type Descent } from './descent.js'
import { asFailure, Failure } from './failure.js'
import { jsonFields, type JsonField } from './fields.js'
import { isInteger, TEXT_UNMARSHALER, UNMARSHALER, type MethodCaller } from './kinds.js'
import { parse, stringValue, type JsonNode } from './parse.js'
import { quotedKind } from './quoted.js'

class Decoder extends PlainDecoder {
  #depth = 0

  constructor(
    text: string,
    options: Options,
    readonly callMethod: MethodCaller,
  ) {
    super(text, options)
  }

  *#call(receiver: Interface, method: string, input: string): Coroutine<void> {
    const [, error] = yield* complete(this.callMethod(receiver, method, input))
    if (error) throw Object.assign(this.located(new Failure('other', '')), { cause: error })
  }

  through(node: JsonNode, { type, value }: Interface, declared = type): Descent<void> {
    const { element } = type
    const container = isAggregate(element) ? { value } : (value as object)
    return this.#value(node, element, container, 'value', declared)
  }

  /** @param declared The type of the target before any pointer was followed. */
  *#value(
    node: JsonNode,
    type: Type,
    container: object,
    key: string | number,
    declared = type,
  ): Descent<void> {
    const holder = container as Struct
    const { kind, element } = type
    if (kind === 'pointer') {
      if (node.kind === 'null') holder[key] = null
      else {
        holder[key] ??= newPointer(element)
        yield* this.through(node, { type, value: holder[key] }, declared)
      }
      return
    }
    if (kind === 'interface') {
      const inner = holder[key] as Interface | null
      const isTarget = inner?.type.kind === 'pointer' && inner.value && inner.value !== holder
      if (isTarget && (node.kind !== 'null' || inner.type.element.kind === 'pointer'))
        yield* this.through(node, inner, declared)
      else if (node.kind !== 'null' && type.selectors.length > 0) this.misfit(node, type)
      else holder[key] = this.any(node) ?? (node.kind === 'null' ? null : inner)
      return
    }

    const pointer = pointerTo(type)
    const receiver = (): Interface => ({ type: pointer, value: addressOf(type, container, key) })
    if (pointer.methods[UNMARSHALER])
      yield* this.#call(receiver(), 'UnmarshalJSON', this.source(node))
    else if (pointer.methods[TEXT_UNMARSHALER] && node.kind !== 'null') {
      if (node.kind !== 'string') this.misfit(node, declared)
      else yield* this.#call(receiver(), 'UnmarshalText', stringValue(this.text, node))
    } else if (node.kind === 'null' && kind === 'map') holder[key] = null
    else {
      const members = this.#members(node, type, holder, key)
      if (members) {
        yield* atDepth(++this.#depth, members)
        this.#depth--
      } else holder[key] = this.scalar(node, type) ?? holder[key]
    }
  }

  /** Gives nothing unless the node is an array or an object that suits the type. */
  #members(node: JsonNode, type: Type, holder: Struct, key: string | number): Descent<void> | void {
    const { kind } = type
    if (node.kind === 'array' && (kind === 'slice' || kind === 'array'))
      return this.#elements(node, type, holder, key)
    if (node.kind === 'object' && kind === 'map') return this.#entries(node, type, holder, key)
    if (node.kind === 'object' && kind === 'struct')
      return this.#fields(node, type, holder[key] as Struct)
  }

  *#elements(
    { children }: JsonNode,
    type: Type,
    holder: Struct,
    key: string | number,
  ): Descent<void> {
    const { element } = type
    if (type.kind === 'slice') {
      const old = holder[key] as Slice
      const fits = children.length > 0 && children.length <= old.capacity
      holder[key] = fits ? reslice(old, 0, children.length) : makeSlice(element, children.length)
      // Go decodes into the elements that are there, also those beyond the length.
      if (!fits) copySlice(element, holder[key] as Slice, reslice(old, 0, old.capacity))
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

  *#entries(node: JsonNode, type: Type, holder: Struct, place: string | number): Descent<void> {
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
      else if (key.kind === 'string') entry.key = name
      // Go tells the place of a key that does not fit by its start.
      else entry.key = this.number({ ...keyNode, end: keyNode.start + 1 }, key, name)
      if (entry.key !== undefined) map.set(entry.key, entry.value)
    }
  }

  *#fields({ children }: JsonNode, struct: Type, outer: Struct): Descent<void> {
    const fields = jsonFields(struct)
    const enclosing = this.struct
    for (let index = 0; index < children.length; index += 2) {
      const name = stringValue(this.text, children[index])
      const found = fields.find(name)
      if (!found && this.options.refusesUnknownFields)
        this.complain(`json: unknown field ${quote(name)}`)
      const holder = found && this.#holderOf(found, outer)
      if (!holder) continue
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

  /** Makes the embedded structs that lead to a field, as far as they are exported. */
  #holderOf({ path, field }: JsonField, outer: Struct): Struct | undefined {
    if (path.length === 0 && !field.packagePath) return outer
    let holder = outer
    for (const each of [...path, field]) {
      const { property, type, packagePath } = each
      if (packagePath && holder[property] === null)
        return this.complain(
          `json: cannot set embedded pointer to unexported struct: ${type.element.text}`,
        )
      if (each !== field) holder = (holder[property] ??= zero(type.element)) as Struct
    }
    return holder
  }

  /** A field with the option `string`. */
  *#quoted(node: JsonNode, type: Type, holder: Struct, key: string): Descent<void> {
    const misuse = (what: string, into: Type): string =>
      `json: invalid use of ,string struct tag, trying to unmarshal ${what} into ${into.text}`
    if (node.kind !== 'string') return this.complain(misuse('unquoted value', type))
    const inside = stringValue(this.text, node)
    const target = type.kind === 'pointer' ? type.element : type
    const kind = quotedKind(inside, target)
    if (kind === 'unfit')
      return this.complain(misuse(quote(inside), /^(n|$)/.test(inside) ? type : target))
    if (kind === 'malformed') throw new Failure('other', misuse(quote(inside), target))
    const { text, firstMisfit } = this
    this.text = inside
    yield* this.#value({ ...node, kind, start: 0, end: inside.length }, type, holder, key)
    if (!firstMisfit && this.firstMisfit) this.firstMisfit.offset = node.end
    this.text = text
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
    if (target) yield* descend(decoder.through(root, target))
    return decoder.firstMisfit
  } catch (thrown) {
    return asFailure(thrown)
  }
}
