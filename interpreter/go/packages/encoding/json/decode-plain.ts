import type { Interface } from '../../../runtime/interfaces.js'
import { sliceOver } from '../../../runtime/slices.js'
import { stringToBytes } from '../../../runtime/strings.js'
import { basic, bitsOf, emptyInterface, mapOf, sliceOf } from '../../../runtime/types.js'
import type { Struct, Type } from '../../../runtime/types.js'
import { zero } from '../../../runtime/values.js'
import { parseFloatText, parseInteger } from '../../strconv/parse-number.js'
import { Failure, isInteger, isNumber } from './failure.js'
import type { JsonField } from './fields.js'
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

  protected misfit(node: JsonNode, type: Type, description: string = node.kind): undefined {
    const failure = new Failure('type', description, type)
    failure.offset = node.kind === 'object' || node.kind === 'array' ? node.start + 1 : node.end
    failure.structName = this.struct?.name ?? ''
    failure.field = this.path.map(({ name }) => name).join('.')
    this.firstMisfit ??= failure
  }

  protected number(node: JsonNode, type: Type, text = this.source(node)): unknown {
    if (isNumber(type)) return text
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
    if (node.kind === 'string' && type.kind === 'string') return stringValue(this.text, node)
    if (node.kind !== 'string' || type.kind !== 'slice' || type.element.kind !== 'uint8')
      return this.misfit(node, type)
    const digits = stringValue(this.text, node).replace(/[\r\n]/g, '')
    const valid = /^(?:[A-Z\d+/]{4})*(?:[A-Z\d+/]{3}=|[A-Z\d+/]{2}==)?/i.exec(digits)![0]
    if (valid === digits) return stringToBytes(atob(digits))
    const place = valid.length + Math.max(0, digits.slice(valid.length).search(/[^A-Z\d+/]/i))
    this.firstMisfit ??= new Failure('other', `illegal base64 data at input byte ${place}`)
  }

  /** What an empty interface gets. */
  protected any(node: JsonNode): Interface | null {
    const { kind, children } = node
    if (kind === 'null') return null
    if (kind === 'array')
      return { type: ANY_LIST, value: sliceOver(children.map((each) => this.any(each))) }
    if (kind !== 'object') {
      const type = kind === 'number' ? (this.options.number?.type ?? basic.float64) : basic[kind]
      const value = this.scalar(node, type)
      return value === undefined ? null : { type, value }
    }
    const map = new Map()
    for (let index = 0; index < children.length; index += 2) {
      map.set(stringValue(this.text, children[index]), this.any(children[index + 1]))
    }
    return { type: ANY_MAP, value: map }
  }

  /** Most values are of a predeclared type, and need no generator. */
  protected plain(node: JsonNode, type: Type, container: object, key: string | number): boolean {
    if (!type.name || type.packagePath || type.kind === 'interface') return false
    const value = this.scalar(node, type)
    if (value !== undefined) (container as Struct)[key] = value
    return true
  }
}
