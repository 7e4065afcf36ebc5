/** One `%…` of a format. */
export interface Specifier {
  readonly verb: string
  readonly flags: string
  readonly width: number
  readonly precision?: number
}

const RADIX: Record<string, number> = { d: 10, v: 10, x: 16, X: 16, o: 8, b: 2 }

function signOf(isNegative: boolean, { flags }: Specifier): string {
  return isNegative ? '-' : flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : ''
}

/** Zeros go between the sign and the digits. */
function zeroPadded(digits: string, sign: string, { flags, width }: Specifier): string {
  return flags.includes('0') ? digits.padStart(width - sign.length, '0') : digits
}

function formatInteger(value: bigint, specifier: Specifier): string {
  const { verb, flags, precision } = specifier
  if (precision === 0 && !value) return ''
  const sign = signOf(value < 0, specifier)
  let digits = (value < 0 ? -value : value).toString(RADIX[verb])
  digits =
    precision === undefined ? zeroPadded(digits, sign, specifier) : digits.padStart(precision, '0')
  if (flags.includes('#')) {
    if (/[xb]/i.test(verb)) digits = `0${verb}${digits}`
    if (verb === 'o') digits = digits.replace(/^0?/, '0')
  }
  return sign + digits
}

/** The digits of `size` × 10 ^ `places`. Unlike `toFixed`, Go rounds an exact half to even. */
function roundedDigits(size: number, places: number): string {
  let divisor = 10n ** BigInt(Math.max(-places, 0))
  for (; size % 1; size *= 2) divisor *= 2n
  const scaled = BigInt(size) * 10n ** BigInt(Math.max(places, 0))
  const whole = scaled / divisor
  const roundsUp = 2n * (scaled % divisor) + (whole % 2n) > divisor
  return String(roundsUp ? whole + 1n : whole)
}

/** The first `count` digits, or else the fewest that identify the number, and the power of the first. */
function significantDigits(size: number, count?: number): [digits: string, exponent: number] {
  const [mantissa, power] = size.toExponential(count && 100).split('e')
  if (!count) return [mantissa.replace('.', ''), +power]
  const digits = roundedDigits(size, count - 1 - +power).padEnd(count, '0')
  // Rounding 9.99 up gives one digit more.
  return [digits.slice(0, count), +power + digits.length - count]
}

function floatDigits(size: number, { verb, flags, precision }: Specifier): string {
  const isAlternate = flags.includes('#')
  const withPoint = (digits: string, places: number): string => {
    if (places <= 0) return digits + '0'.repeat(-places) + (isAlternate ? '.' : '')
    const padded = digits.padStart(places + 1, '0')
    return `${padded.slice(0, -places)}.${padded.slice(-places)}`
  }
  const places = precision ?? 6
  if (/f/i.test(verb)) return withPoint(roundedDigits(size, places), places)

  const isCompact = !/e/i.test(verb)
  const count = isCompact ? precision : places + 1
  const [all, exponent] = significantDigits(size, count === 0 ? 1 : count)
  let digits = all
  if (isCompact) digits = isAlternate ? all.padEnd(places, '0') : all.replace(/(?<=.)0+$/, '')
  if (isCompact && exponent >= -4 && exponent < (places || 1))
    return withPoint(digits, digits.length - 1 - exponent)
  const power = String(Math.abs(exponent)).padStart(2, '0')
  return `${withPoint(digits, digits.length - 1)}e${exponent < 0 ? '-' : '+'}${power}`
}

function formatFloat(value: number, specifier: Specifier): string {
  const sign = signOf(value < 0 || Object.is(value, -0), specifier)
  if (isNaN(value)) return `${sign}NaN`
  if (!isFinite(value)) return `${sign || '+'}Inf`
  return sign + zeroPadded(floatDigits(Math.abs(value), specifier), sign, specifier)
}

/** A number as Go writes an int or a float64, whichever the verb is for. Undefined if for neither. */
export function formatNumber(value: number | bigint, specifier: Specifier): string | undefined {
  const { verb } = specifier
  const isBig = typeof value === 'bigint'
  const isWhole = isBig || (Number.isInteger(value) && Math.abs(value) < 1e21)
  let text: string
  if (verb === 'v' ? isWhole : verb in RADIX && (isBig || isFinite(value)))
    text = formatInteger(isBig ? value : BigInt(Math.trunc(value)), specifier)
  else if (verb in RADIX || /[efg]/i.test(verb)) text = formatFloat(Number(value), specifier)
  else return undefined
  return /[XEG]/.test(verb) && isFinite(Number(value)) ? text.toUpperCase() : text
}
