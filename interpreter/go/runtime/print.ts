// The built-in `print` and `println`, whose format is also that of a panic's value.
import { currentScheduler } from './goroutines.js'
import type { Interface } from './interfaces.js'
import { addressNumber } from './pointers.js'
import type { Slice } from './slices.js'
import { nilSlice } from './values.js'

const address = (pointer: unknown): string => `0x${addressNumber(pointer).toString(16)}`

function floatText(value: number): string {
  if (Number.isNaN(value)) return 'NaN'
  const sign = value < 0 || Object.is(value, -0) ? '-' : '+'
  if (!Number.isFinite(value)) return `${sign}Inf`
  const digits = Math.abs(value).toExponential(6)
  return sign + digits.replace(/\d+$/, (exponent) => exponent.padStart(3, '0'))
}

export function printedText({ type, value }: Interface): string {
  if (type.kind.startsWith('float')) return floatText(value as number)
  if (type.kind === 'interface') {
    const boxed = value as Interface | null
    return `(${address(boxed?.type ?? null)},${address(boxed)})`
  }
  if (type.kind === 'slice') {
    const { array, length, capacity } = value as Slice
    return `[${length}/${capacity}]${address(value === nilSlice ? null : array)}`
  }
  return typeof value === 'object' || type.kind === 'func' ? address(value) : String(value)
}

export function print(operands: Interface[]): void {
  currentScheduler().write(2, operands.map(printedText).join(''))
}

export function println(operands: Interface[]): void {
  currentScheduler().write(2, `${operands.map(printedText).join(' ')}\n`)
}
