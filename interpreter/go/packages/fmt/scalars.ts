// Numbers and strings under each verb. Each function gives nothing for a verb that does not apply.
import { toUnsigned, type Integer } from '../../runtime/integers.js'
import { encodeRune, isValidRune, REPLACEMENT_RUNE, runeWidth } from '../../runtime/strings.js'
import type { Kind } from '../../runtime/types.js'
import { formatFloat } from '../strconv/format-float.js'
import { CanBackquote, quote, quoteRune } from '../strconv/quote.js'
import { IsPrint } from '../unicode/classes.js'
import { pad, type Flags } from './printer.js'

const signOf = ({ plus, space }: Flags, isNegative: boolean): string =>
  isNegative ? '-' : plus ? '+' : space ? ' ' : ''

function inBase(flags: Flags, value: Integer, base: number, prefix = ''): string {
  const { width, precision, zero, minus } = flags
  if (precision === 0 && value === 0) return pad(flags, '', ' ')
  const sign = signOf(flags, value < 0)
  const least = precision >= 0 ? precision : zero && !minus ? width - sign.length : 0
  const digits = (value < 0 ? -value : value).toString(base).padStart(least, '0')
  const octalMark = base === 8 && flags.sharp && digits[0] !== '0' ? '0' : ''
  return pad(flags, sign + prefix + octalMark + digits, ' ')
}

function codePoint(flags: Flags, value: Integer): string {
  const digits = toUnsigned(value).toString(16).toUpperCase()
  const isShown = flags.sharp && isValidRune(value) && IsPrint(value as number)
  const shown = isShown ? ` '${encodeRune(value)}'` : ''
  return pad(flags, `U+${digits.padStart(Math.max(4, flags.precision), '0')}${shown}`, ' ')
}

export function formatInteger(
  flags: Flags,
  value: Integer,
  verb: string,
  isUnsigned: boolean,
): string | undefined {
  switch (verb) {
    case 'v':
      return flags.isGoSyntax && isUnsigned
        ? inBase(flags, value, 16, '0x')
        : inBase(flags, value, 10)
    case 'd':
      return inBase(flags, value, 10)
    case 'b':
      return inBase(flags, value, 2, flags.sharp ? '0b' : '')
    case 'o':
    case 'O':
      return inBase(flags, value, 8, verb === 'O' ? '0o' : '')
    case 'x':
      return inBase(flags, value, 16, flags.sharp ? '0x' : '')
    case 'X':
      return inBase(flags, value, 16, flags.sharp ? '0x' : '').toUpperCase()
    case 'c':
      return pad(flags, encodeRune(value))
    case 'q': {
      const rune = isValidRune(value) ? (value as number) : REPLACEMENT_RUNE
      return pad(flags, quoteRune(rune, flags.plus ? 'ascii' : 'printable'))
    }
    case 'U':
      return codePoint(flags, value)
  }
}

/** `#` always shows a point, and with `g` and `x` also the trailing zeros. */
function withPoint(text: string, format: string, precision: number): string {
  const [, mantissa, exponent] = (/x/i.test(format) ? /^(.*)(p.*)$/i : /^([^e]*)(.*)$/i).exec(text)!
  const wanted = 'gGx'.includes(format) ? (precision < 0 ? 6 : precision) : 0
  const shown = mantissa === '0' ? 1 : mantissa.replace('.', '').replace(/^0+/, '').length
  const zeros = '0'.repeat(Math.max(0, wanted - shown))
  return `${mantissa}${mantissa.includes('.') ? '' : '.'}${zeros}${exponent}`
}

function formatReal(flags: Flags, value: number, verb: string, bits: number): string | undefined {
  if (!'vbeEfFgGxX'.includes(verb)) return undefined
  const format = verb === 'v' ? 'g' : verb === 'F' ? 'f' : verb
  const precision = flags.precision < 0 && 'eEf'.includes(format) ? 6 : flags.precision
  const sign = signOf(flags, value < 0 || Object.is(value, -0))
  if (Number.isNaN(value)) return pad(flags, `${sign}NaN`, ' ')
  if (!Number.isFinite(value)) return pad(flags, `${sign || '+'}Inf`, ' ')
  let digits = formatFloat(Math.abs(value), format, precision, bits)
  if (flags.sharp && format !== 'b') digits = withPoint(digits, format, precision)
  const least = flags.zero && !flags.minus ? flags.width - sign.length : 0
  return pad(flags, sign + digits.padStart(least, '0'))
}

function truncated({ precision }: Flags, text: string): string {
  if (precision < 0) return text
  let end = 0
  for (let count = 0; count < precision && end < text.length; count++) end += runeWidth(text, end)
  return text.slice(0, end)
}

function hexBytes({ precision, sharp, space }: Flags, text: string): string {
  const pairs = Array.from(precision < 0 ? text : text.slice(0, precision), (byte, index) => {
    const prefix = sharp && (space || index === 0) ? '0x' : ''
    return prefix + byte.charCodeAt(0).toString(16).padStart(2, '0')
  })
  return pairs.join(space ? ' ' : '')
}

export function formatString(flags: Flags, text: string, verb: string): string | undefined {
  switch (verb === 'v' && flags.isGoSyntax ? 'q' : verb) {
    case 'v':
    case 's':
      return pad(flags, truncated(flags, text))
    case 'x':
      return pad(flags, hexBytes(flags, text))
    case 'X':
      return pad(flags, hexBytes(flags, text).toUpperCase())
    case 'q': {
      const shown = truncated(flags, text)
      if (flags.sharp && CanBackquote(shown)) return pad(flags, `\`${shown}\``)
      return pad(flags, quote(shown, flags.plus ? 'ascii' : 'printable'))
    }
  }
}

export function formatScalar(
  flags: Flags,
  kind: Kind,
  value: unknown,
  verb: string,
): string | undefined {
  switch (kind) {
    case 'string':
      return formatString(flags, value as string, verb)
    case 'bool':
      return verb === 'v' || verb === 't' ? pad(flags, String(value)) : undefined
    case 'float64':
    case 'float32':
      return formatReal(flags, value as number, verb, kind === 'float32' ? 32 : 64)
    default:
      return formatInteger(flags, value as Integer, verb, kind[0] === 'u')
  }
}
