/** The value is 0.digits × 10 ** point. Zero has no digits. */
interface Decimal {
  readonly digits: string
  readonly point: number
}

const view = new DataView(new ArrayBuffer(8))

/** A float that is not negative as mantissa × 2 ** exponent, at the precision of its type. */
export function decompose(value: number, bits: number): [mantissa: bigint, exponent: number] {
  const [fractionBits, bias] = bits === 32 ? [23n, 150] : [52n, 1075]
  if (bits === 32) view.setFloat32(0, value)
  else view.setFloat64(0, value)
  const all = bits === 32 ? BigInt(view.getUint32(0)) : view.getBigUint64(0)
  const biased = Number(all >> fractionBits)
  const fraction = all & ((1n << fractionBits) - 1n)
  return biased === 0 ? [fraction, 1 - bias] : [fraction | (1n << fractionBits), biased - bias]
}

const trimmed = (digits: string, point: number): Decimal => {
  const significant = digits.replace(/0+$/, '')
  return { digits: significant, point: significant ? point : 1 }
}

function exact(value: number): Decimal {
  const [mantissa, exponent] = decompose(value, 64)
  const digits = String(
    exponent < 0 ? mantissa * 5n ** BigInt(-exponent) : mantissa << BigInt(exponent),
  )
  return trimmed(digits, digits.length + Math.min(exponent, 0))
}

/** Keeps `count` digits. JavaScript's own methods round a tie up, and Go to the even digit. */
function rounded(decimal: Decimal, count: number): Decimal {
  const { digits, point } = decimal
  if (count >= digits.length) return decimal
  if (count < 0) return trimmed('', 0)
  const kept = digits.slice(0, count)
  const rest = digits.slice(count)
  if (rest < '5' || (rest === '5' && Number(kept.slice(-1)) % 2 === 0)) return trimmed(kept, point)
  const raised = String(BigInt(kept) + 1n)
  return trimmed(raised, point + raised.length - kept.length)
}

/** The fewest digits that read back as the same float. */
function shortest(value: number, bits: number): Decimal {
  if (bits === 64) {
    const [mantissa, exponent] = value.toExponential().split('e')
    return trimmed(mantissa.replace('.', ''), Number(exponent) + 1)
  }
  const all = exact(value)
  for (let count = 1; ; count++) {
    const candidate = rounded(all, count)
    if (Math.fround(Number(`0.${candidate.digits}e${candidate.point}`)) === value) return candidate
  }
}

const withFraction = (whole: string, fraction: string): string =>
  fraction ? `${whole}.${fraction}` : whole

const exponentText = (exponent: number, least: number): string =>
  (exponent < 0 ? '-' : '+') + String(Math.abs(exponent)).padStart(least, '0')

const scientific = ({ digits, point }: Decimal, decimals: number): string =>
  `${withFraction(digits[0] ?? '0', digits.slice(1).padEnd(decimals, '0'))}e${exponentText(point - 1, 2)}`

function positional({ digits, point }: Decimal, decimals: number): string {
  const whole = point > 0 ? digits.slice(0, point).padEnd(point, '0') : '0'
  const fraction = point < 0 ? '0'.repeat(-point) + digits : digits.slice(point)
  return withFraction(whole, fraction.padEnd(decimals, '0'))
}

function fixed(value: number, decimals: number): string {
  const isTie = (value * 2 ** decimals) % 1 === 0.5
  if (value < 1e21 && decimals <= 100 && !isTie) return value.toFixed(decimals)
  const all = exact(value)
  return positional(rounded(all, all.point + decimals), decimals)
}

function hexadecimal(value: number, precision: number): string {
  let [mantissa, exponent] = decompose(value, 64)
  const length = mantissa.toString(2).length
  const fractionBits = 4 * (precision < 0 ? 13 : precision)
  exponent = value === 0 ? 0 : exponent + length - 1
  const dropped = BigInt(length - 1 - fractionBits)
  if (dropped > 0n) mantissa += (1n << (dropped - 1n)) - 1n + ((mantissa >> dropped) & 1n)
  mantissa >>= dropped
  if (mantissa >> BigInt(fractionBits) > 1n) [mantissa, exponent] = [mantissa >> 1n, exponent + 1]
  const digits = mantissa.toString(16).padEnd(fractionBits / 4 + 1, '0')
  const fraction = precision < 0 ? digits.slice(1).replace(/0+$/, '') : digits.slice(1)
  return `0x${withFraction(digits[0], fraction)}p${exponentText(exponent, 2)}`
}

function general(value: number, precision: number, bits: number): string {
  const decimal = precision < 0 ? shortest(value, bits) : rounded(exact(value), precision || 1)
  const exponent = decimal.point - 1
  const isExtreme = exponent < -4 || exponent >= (precision < 0 ? 6 : precision || 1)
  return isExtreme ? scientific(decimal, 0) : positional(decimal, 0)
}

/** `strconv.FormatFloat`. A negative precision asks for the fewest digits that tell the value. */
export function formatFloat(
  given: number,
  format: string,
  precision: number,
  bits: number,
): string {
  const value = bits === 32 ? Math.fround(given) : given
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'NaN' : value > 0 ? '+Inf' : '-Inf'
  if (value < 0 || Object.is(value, -0)) return `-${formatFloat(-value, format, precision, bits)}`
  switch (format) {
    case 'b': {
      const [mantissa, exponent] = decompose(value, bits)
      return `${mantissa}p${exponentText(exponent, 1)}`
    }
    case 'e':
      return scientific(
        precision < 0 ? shortest(value, bits) : rounded(exact(value), precision + 1),
        precision,
      )
    case 'f':
      return precision < 0 ? positional(shortest(value, bits), 0) : fixed(value, precision)
    case 'g':
      return general(value, precision, bits)
    case 'x':
      return hexadecimal(value, precision)
    case 'E':
    case 'G':
    case 'X':
      return formatFloat(value, format.toLowerCase(), precision, bits).toUpperCase()
    default:
      return `%${format}`
  }
}
