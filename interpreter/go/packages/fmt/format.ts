// Goes through a format string, or a list of operands.
import type { Coroutine } from '../../runtime/coroutines.js'
import type { Interface } from '../../runtime/interfaces.js'
import { append, elementsOf, type Slice } from '../../runtime/slices.js'
import { runeWidth } from '../../runtime/strings.js'
import { basic } from '../../runtime/types.js'
import { OperandPrinter, printPlain } from './operands.js'
import { clearFlags, type MethodCaller, type Printer } from './printer.js'

type Operand = Interface | null

const LARGEST_WIDTH = 1e6

/** Reads what follows each `%`, and keeps track of which operand is next. */
class DirectiveReader {
  position = 0
  next = 0
  hasIndices = false
  hasBadIndex = false

  constructor(
    readonly printer: Printer,
    readonly format: string,
    readonly operands: Operand[],
  ) {}

  /** Sets the printer's flags, and gives the verb, which is empty at the end of the format. */
  read(): string {
    const { printer, format } = this
    clearFlags(printer)
    this.hasBadIndex = false
    for (; ; this.position++) {
      const flag = format[this.position]
      if (flag === '+') printer.plus = true
      else if (flag === '-') printer.minus = true
      else if (flag === '#') printer.sharp = true
      else if (flag === ' ') printer.space = true
      else if (flag === '0') printer.zero = true
      else break
    }
    if (!(format[this.position] >= 'a')) this.#readSizes()
    const start = this.position
    this.position += runeWidth(format, start)
    const verb = format.slice(start, this.position)
    if (verb === 'v' || verb === 'w') {
      printer.isGoSyntax = printer.sharp
      printer.namesFields = printer.plus
      printer.sharp = printer.plus = false
    }
    return verb
  }

  #readSizes(): void {
    const { printer } = this
    let isIndexed = this.#readIndex()
    if (this.#take('*')) {
      const width = this.#sizeOperand()
      if (width === undefined) printer.text += '%!(BADWIDTH)'
      else printer.width = Math.abs(width)
      if (width! < 0) [printer.minus, printer.zero] = [true, false]
      isIndexed = false
    } else {
      printer.width = this.#readNumber()
      this.hasBadIndex ||= isIndexed && printer.width >= 0
    }
    if (this.position + 1 < this.format.length && this.#take('.')) {
      this.hasBadIndex ||= isIndexed
      isIndexed = this.#readIndex()
      if (this.#take('*')) {
        printer.precision = Math.max(-1, this.#sizeOperand() ?? -1)
        if (printer.precision < 0) printer.text += '%!(BADPREC)'
        isIndexed = false
      } else printer.precision = Math.max(0, this.#readNumber())
    }
    if (!isIndexed) this.#readIndex()
  }

  #take(character: string): boolean {
    if (this.format[this.position] !== character) return false
    this.position++
    return true
  }

  #readNumber(): number {
    let value = -1
    for (let digit; (digit = this.format.charCodeAt(this.position) - 48) >= 0 && digit <= 9;) {
      // Go gives up on the rest of a format that has a number this long.
      this.position = value > LARGEST_WIDTH ? this.format.length : this.position + 1
      value = Math.max(value, 0) * 10 + digit
    }
    return value
  }

  /** `[n]` */
  #readIndex(): boolean {
    if (!this.#take('[')) return false
    this.hasIndices = true
    // Too little is left of the format for an index.
    const end =
      this.position + 2 > this.format.length ? -1 : this.format.indexOf(']', this.position)
    const index = end < 0 ? -1 : this.#readNumber()
    const isWellFormed = index >= 0 && this.position === end
    if (end >= 0) this.position = end + 1
    if (isWellFormed && index >= 1 && index <= this.operands.length) this.next = index - 1
    else this.hasBadIndex = true
    return isWellFormed
  }

  #sizeOperand(): number | undefined {
    if (this.next >= this.operands.length) return undefined
    const operand = this.operands[this.next++]
    const size = operand && /^u?int(?!erface)/.test(operand.type.kind) ? Number(operand.value) : NaN
    return Math.abs(size) <= LARGEST_WIDTH ? size : undefined
  }
}

export function* printFormat(
  printer: Printer,
  format: string,
  list: Slice,
  callMethod: MethodCaller,
): Coroutine<string> {
  const operands = elementsOf<Operand>(list)
  const reader = new DirectiveReader(printer, format, operands)
  for (let percent; (percent = format.indexOf('%', reader.position)) >= 0;) {
    printer.text += format.slice(reader.position, percent)
    reader.position = percent + 1
    const verb = reader.read()
    if (verb === '') printer.text += '%!(NOVERB)'
    else if (verb === '%') printer.text += '%'
    else if (reader.hasBadIndex) printer.text += `%!${verb}(BADINDEX)`
    else if (reader.next >= operands.length) printer.text += `%!${verb}(MISSING)`
    else {
      if (verb === 'w') printer.wrapped = append(basic.int, printer.wrapped, reader.next)
      const operand = operands[reader.next++]
      if (printPlain(printer, operand, verb)) continue
      yield* new OperandPrinter(printer, callMethod, verb).print(operand)
    }
  }
  printer.text += format.slice(reader.position)
  if (!reader.hasIndices && reader.next < operands.length) {
    yield* printExtra(printer, operands.slice(reader.next), callMethod)
  }
  return printer.text
}

function* printExtra(
  printer: Printer,
  operands: Operand[],
  callMethod: MethodCaller,
): Coroutine<void> {
  clearFlags(printer)
  for (const [index, operand] of operands.entries()) {
    printer.text += (index > 0 ? ', ' : '%!(EXTRA ') + (operand ? `${operand.type.text}=` : '')
    yield* new OperandPrinter(printer, callMethod, 'v').print(operand)
  }
  printer.text += ')'
}

export function* printList(
  printer: Printer,
  list: Slice,
  isLine: boolean,
  callMethod: MethodCaller,
): Coroutine<string> {
  clearFlags(printer)
  const operands = elementsOf<Operand>(list)
  const isText = (index: number): boolean => operands[index]?.type.kind === 'string'
  for (let index = 0; index < operands.length; index++) {
    if (index > 0 && (isLine || !(isText(index) || isText(index - 1)))) printer.text += ' '
    if (printPlain(printer, operands[index], 'v')) continue
    yield* new OperandPrinter(printer, callMethod, 'v').print(operands[index])
  }
  return isLine ? `${printer.text}\n` : printer.text
}
