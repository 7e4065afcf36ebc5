// Prints one operand of any type. These are generators, since an operand's methods may block.
import { complete, type Coroutine } from '../../runtime/coroutines.js'
import type { Interface } from '../../runtime/interfaces.js'
import type { GoMap } from '../../runtime/maps.js'
import { dereference } from '../../runtime/pointers.js'
import { addressIn, elementsOf, sliceOver, type Slice } from '../../runtime/slices.js'
import { bytesToString, runesOf } from '../../runtime/strings.js'
import { basic, define, named, sliceOf, type Struct, type Type } from '../../runtime/types.js'
import { nilSlice, type Elements } from '../../runtime/values.js'
import { compareKeys } from './key-order.js'
import { clearFlags, pad, type MethodCaller, type Printer } from './printer.js'
import { formatInteger, formatScalar, formatString } from './scalars.js'

const BYTES = define(named('[]byte', '', ''), sliceOf(basic.uint8))

const isScalar = (value: unknown): boolean =>
  typeof value !== 'object' && typeof value !== 'function'

const hasAddress = ({ kind }: Type): boolean =>
  ['pointer', 'map', 'chan', 'func', 'slice'].includes(kind)

/** Most operands are plain numbers and strings, which need no generator. */
export function printPlain(printer: Printer, operand: Interface | null, verb: string): boolean {
  if (!operand || operand.type.packagePath || !isScalar(operand.value)) return false
  const text = formatScalar(printer, operand.type.kind, operand.value, verb)
  if (text !== undefined) printer.text += text
  return text !== undefined
}

export class OperandPrinter {
  constructor(
    readonly printer: Printer,
    readonly callMethod: MethodCaller,
    readonly verb: string,
  ) {}

  *print(operand: Interface | null): Coroutine<void> {
    const { printer, verb } = this
    if (operand === null) {
      return this.#write(verb === 'v' || verb === 'T' ? pad(printer, '<nil>') : `%!${verb}(<nil>)`)
    }
    const { type, value } = operand
    if (verb === 'T') return this.#write(formatString(printer, type.text, 's')!)
    if (verb === 'p') return yield* this.#address(type, value)
    if (verb === 'w') {
      if (!printer.mayWrap || !type.methods['Error() string'])
        return yield* this.#misfit(type, value)
      return yield* this.#with('v').print(operand)
    }
    // Only an operand of its own is called a []byte.
    const isBytes = type === sliceOf(basic.uint8)
    yield* this.#value(isBytes ? BYTES : type, value, 0, true)
  }

  #with(verb: string): OperandPrinter {
    return new OperandPrinter(this.printer, this.callMethod, verb)
  }

  #write(text: string): void {
    this.printer.text += text
  }

  *#misfit(type: Type, value: unknown): Coroutine<void> {
    this.printer.isReportingVerb = true
    this.#write(`%!${this.verb}(${type.text}=`)
    yield* this.#with('v').print({ type, value })
    this.#write(')')
    this.printer.isReportingVerb = false
  }

  #methodOf({ methods }: Type): string | undefined {
    if (this.printer.isReportingVerb) return undefined
    if (methods['Format(fmt.State, int32)']) return 'Format'
    if (this.printer.isGoSyntax) return methods['GoString() string'] ? 'GoString' : undefined
    if (!'vsxXq'.includes(this.verb)) return undefined
    return methods['Error() string'] ? 'Error' : methods['String() string'] ? 'String' : undefined
  }

  *#byMethod(operand: Interface, method: string): Coroutine<void> {
    const { printer, verb } = this
    const [text, failure] = yield* complete(
      this.callMethod(printer, operand, method, runesOf(verb)[0]),
    )
    if (!failure) {
      if (method !== 'Format')
        this.#write(formatString(printer, text, method === 'GoString' ? 's' : verb)!)
    } else if (operand.value === null) this.#write(pad(printer, '<nil>'))
    else {
      const plain = { ...printer, text: '' }
      clearFlags(plain)
      yield* new OperandPrinter(plain, this.callMethod, 'v').print(failure)
      this.#write(`%!${verb}(PANIC=${method} method: ${plain.text})`)
    }
  }

  /** @param isExposed Whether no unexported field led here. Only then are methods called. */
  *#value(type: Type, value: unknown, depth: number, isExposed: boolean): Coroutine<void> {
    const { printer, verb } = this
    if (depth === 0 && type.packagePath === 'reflect' && type.name === 'Value') {
      const { typ, data, isAddressable, isReadOnly } = value as Struct & { typ: Type | null }
      if (!typ) return this.#write('<invalid reflect.Value>')
      return yield* this.#value(typ, isAddressable ? dereference(typ, data) : data, 0, !isReadOnly)
    }
    const method = isExposed && this.#methodOf(type)
    if (method) return yield* this.#byMethod({ type, value }, method)
    if (isScalar(value)) {
      const text = formatScalar(printer, type.kind, value, verb)
      return text === undefined ? yield* this.#misfit(type, value) : this.#write(text)
    }
    const isNil = value === null || value === nilSlice
    if (isNil && printer.isGoSyntax && ['map', 'slice', 'interface'].includes(type.kind)) {
      return this.#write(`${type.text}(nil)`)
    }
    switch (type.kind) {
      case 'interface': {
        const inner = value as Interface | null
        if (!inner) return this.#write('<nil>')
        return yield* this.#value(inner.type, inner.value, depth + 1, isExposed)
      }
      case 'struct':
        return yield* this.#struct(type, value as Struct, depth, isExposed)
      case 'map':
        return yield* this.#map(type, value as GoMap | null, depth, isExposed)
      case 'array':
        return yield* this.#list(type, sliceOver(value as Elements, type.length), depth, isExposed)
      case 'slice':
        return yield* this.#list(type, value as Slice, depth, isExposed)
    }
    const showsTarget = ['struct', 'map', 'array', 'slice'].includes(type.element.kind)
    if (type.kind !== 'pointer' || depth > 0 || isNil || !showsTarget)
      return yield* this.#address(type, value)
    this.#write('&')
    yield* this.#value(type.element, dereference(type.element, value), depth + 1, isExposed)
  }

  get #separator(): string {
    return this.printer.isGoSyntax ? ', ' : ' '
  }

  *#struct(type: Type, struct: Struct, depth: number, isExposed: boolean): Coroutine<void> {
    const { isGoSyntax, namesFields } = this.printer
    this.#write(isGoSyntax ? `${type.text}{` : '{')
    for (const [index, field] of type.fields.entries()) {
      if (index > 0) this.#write(this.#separator)
      if (isGoSyntax || namesFields) this.#write(`${field.name}:`)
      yield* this.#value(
        field.type,
        struct[field.property],
        depth + 1,
        isExposed && !field.packagePath,
      )
    }
    this.#write('}')
  }

  *#map(type: Type, map: GoMap | null, depth: number, isExposed: boolean): Coroutine<void> {
    const entries = [...(map ?? [])].sort(([left], [right]) => compareKeys(type.key, left, right))
    this.#write(this.printer.isGoSyntax ? `${type.text}{` : 'map[')
    for (const [index, [key, value]] of entries.entries()) {
      if (index > 0) this.#write(this.#separator)
      yield* this.#value(type.key, key, depth + 1, isExposed)
      this.#write(':')
      yield* this.#value(type.element, value, depth + 1, isExposed)
    }
    this.#write(this.printer.isGoSyntax ? '}' : ']')
  }

  *#list(type: Type, slice: Slice, depth: number, isExposed: boolean): Coroutine<void> {
    const { printer, verb } = this
    if (type.element.kind === 'uint8' && 'sqxX'.includes(verb)) {
      return this.#write(formatString(printer, bytesToString(slice), verb)!)
    }
    this.#write(printer.isGoSyntax ? `${type.text}{` : '[')
    for (const [index, element] of elementsOf(slice).entries()) {
      if (index > 0) this.#write(this.#separator)
      yield* this.#value(type.element, element, depth + 1, isExposed)
    }
    this.#write(printer.isGoSyntax ? '}' : ']')
  }

  *#address(type: Type, value: unknown): Coroutine<void> {
    const { printer, verb } = this
    if (!hasAddress(type) || !'pvbodxX'.includes(verb)) return yield* this.#misfit(type, value)
    const address = addressIn(type, value)
    if (verb !== 'p' && verb !== 'v')
      return this.#write(formatInteger(printer, address, verb, true)!)
    const text = formatInteger({ ...printer, sharp: !printer.sharp }, address, 'x', true)!
    if (printer.isGoSyntax) this.#write(`(${type.text})(${address ? text : 'nil'})`)
    else this.#write(address || verb === 'p' ? text : pad(printer, '<nil>'))
  }
}
