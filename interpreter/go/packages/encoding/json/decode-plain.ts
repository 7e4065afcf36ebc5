import type { Interface } from '../../../runtime/interfaces.js'
import { sliceOver, type Slice } from '../../../runtime/slices.js'
import { stringToBytes } from '../../../runtime/strings.js'
import { basic, bitsOf, emptyInterface, mapOf, sliceOf } from '../../../runtime/types.js'
import type { Struct, Type } from '../../../runtime/types.js'
import { zero } from '../../../runtime/values.js'
import { quote } from '../../strconv/quote.js'
import { parseFloatText, parseInteger } from '../../strconv/parse-number.js'
import { Failure } from './failure.js'
import type { JsonField } from './fields.js'
import { isInteger, isJsonNumber, isNumberLiteral, isPlain } from './kinds.js'
import { stringValue, type JsonNode } from './parse.js'

const ANY_LIST = sliceOf(emptyInterface)
const ANY_MAP = mapOf(basic.string, emptyInterface)

/** The `decodeOptions` of json.go. */
export interface Options {
  /** A `Number`, if numbers are to be kept as those. */
  readonly number: Interface | null
  readonly refusesUnknownFields: boolean
}

/** Decodes the values in which no method can have a say, and so needs no generators. */
export class PlainDecoder {
  /** Decoding goes on after a value that does not fit, and reports the first such. */
  firstMisfit: Failure | null = null
  protected struct?: Type
  protected readonly path: JsonField[] = []

  constructor(
    public text: string,
    readonly options: Options,
  ) {}

  protected source({ start, end }: JsonNode): string {
    return this.text.slice(start, end)
  }

  /** Notes which field is being decoded. */
  protected located(failure: Failure): Failure {
    failure.structName = this.struct?.name ?? ''
    failure.field = this.path.map(({ name }) => name).join('.')
    return failure
  }

  protected misfit(node: JsonNode, type: Type, description: string = node.kind): undefined {
    if (this.firstMisfit) return
    this.firstMisfit = this.located(new Failure('type', description, type))
    this.firstMisfit.offset =
      node.kind === 'object' || node.kind === 'array' ? node.start + 1 : node.end
  }

  protected complain(message: string): undefined {
    this.firstMisfit ??= new Failure('other', message)
  }

  #string(node: JsonNode, type: Type): string {
    const text = stringValue(this.text, node)
    if (!isJsonNumber(type) || isNumberLiteral(text)) return text
    const shown = quote(this.source(node))
    throw new Failure(
      'other',
      `json: invalid number literal, trying to unmarshal ${shown} into Number`,
    )
  }

  protected number(node: JsonNode, type: Type, text = this.source(node)): unknown {
    if (isJsonNumber(type)) return text
    const isFloat = type.kind.startsWith('float')
    if (!isFloat && !isInteger(type)) return this.misfit(node, type)
    const [value, failure] = isFloat
      ? parseFloatText(text, bitsOf(type))
      : parseInteger(text, 10, bitsOf(type), type.kind[0] === 'i')
    return failure ? this.misfit(node, type, `number ${text}`) : value
  }

  /** Gives nothing if the node does not fit the type, or leaves the target as it is. */
  protected scalar(node: JsonNode, type: Type): unknown {
    if (node.kind === 'null') return type.kind === 'slice' ? zero(type) : undefined
    if (node.kind === 'number') return this.number(node, type)
    if (node.kind === 'bool' && type.kind === 'bool') return this.text[node.start] === 't'
    if (node.kind === 'string' && type.kind === 'string') return this.#string(node, type)
    if (node.kind !== 'string' || type.kind !== 'slice' || type.element.kind !== 'uint8')
      return this.misfit(node, type)
    const encoded = stringValue(this.text, node)
    const digits = encoded.replace(/[\r\n]/g, '')
    if (digits.length % 4 === 0 && /^[A-Z\d+/]*={0,2}$/i.test(digits))
      return stringToBytes(atob(digits))
    this.firstMisfit ??= new Failure('base64', encoded)
  }

  /** What an empty interface gets. */
  protected any(root: JsonNode): Interface | null {
    const top = this.#unfilled(root)
    // No recursion, since JSON nests deeper than a browser's stack.
    const open = [{ children: root.children, next: 0, container: top?.value }]
    while (open.length > 0) {
      const level = open[open.length - 1]
      const { children, container } = level
      if (level.next === children.length) open.pop()
      else {
        const key = container instanceof Map && stringValue(this.text, children[level.next++])
        const node = children[level.next++]
        const member = this.#unfilled(node)
        if (container instanceof Map) container.set(key, member)
        else (container as Slice).array[level.next - 1] = member
        if (node.children.length > 0)
          open.push({ children: node.children, next: 0, container: member!.value })
      }
    }
    return top
  }

  #unfilled(node: JsonNode): Interface | null {
    const { kind, children } = node
    if (kind === 'null') return null
    if (kind === 'array') return { type: ANY_LIST, value: sliceOver(children.map(() => null)) }
    if (kind === 'object') return { type: ANY_MAP, value: new Map() }
    const type = kind === 'number' ? (this.options.number?.type ?? basic.float64) : basic[kind]
    const earlier = this.firstMisfit
    const value = this.scalar(node, type)
    // For a number that is out of range, Go tells a place one further on here.
    if (this.firstMisfit !== earlier) this.firstMisfit!.offset++
    return value === undefined ? null : { type, value }
  }

  /** Tells whether it could decode the value, which otherwise needs a generator. */
  protected plain(node: JsonNode, type: Type, container: object, key: string | number): boolean {
    if (!isPlain(type)) return false
    const value = this.scalar(node, type)
    if (value !== undefined) (container as Struct)[key] = value
    return true
  }
}
