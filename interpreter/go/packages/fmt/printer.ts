import type { Suspendable } from '../../runtime/coroutines.js'
import type { Interface } from '../../runtime/interfaces.js'
import type { Slice } from '../../runtime/slices.js'
import { runeCount } from '../../runtime/strings.js'

/** A width or a precision that is not given is -1. */
export interface Flags {
  width: number
  precision: number
  plus: boolean
  minus: boolean
  sharp: boolean
  space: boolean
  zero: boolean
  /** `%+v` */
  namesFields: boolean
  /** `%#v` */
  isGoSyntax: boolean
}

/** The `printer` of print.go. */
export interface Printer extends Flags {
  text: string
  /** While it shows an operand that does not fit its verb, it calls no methods. */
  isReportingVerb: boolean
  readonly mayWrap: boolean
  /** The places of the operands of `%w`. */
  wrapped: Slice
}

export type MethodCaller = (
  printer: Printer,
  operand: Interface,
  method: string,
  verb: number,
) => Suspendable<[text: string, failure: Interface | null]>

export function clearFlags(flags: Flags): void {
  flags.width = flags.precision = -1
  flags.plus = flags.minus = flags.sharp = flags.space = flags.zero = false
  flags.namesFields = flags.isGoSyntax = false
}

export function pad(
  { width, minus, zero }: Flags,
  text: string,
  filler = zero ? '0' : ' ',
): string {
  if (width <= 0) return text
  const count = Math.max(0, width - runeCount(text))
  return minus ? text + ' '.repeat(count) : filler.repeat(count) + text
}
