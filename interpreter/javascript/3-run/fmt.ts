import { isPlainObject, toText } from '../../vdom/text.js'
import { methodOf } from '../../vugu-spellings.js'

/** Wider fields are a mistake, and would exhaust memory. */
const MAX_WIDTH = 10_000
const RADIX: Record<string, number> = { d: 10, x: 16, o: 8, b: 2 }

/** Go's `%v`; with `named`, its `%+v`. */
function defaultFormat(value: unknown, named = false, depth = 0): string {
  if (value === null || value === undefined) return '<nil>'
  if (value instanceof Error) return value.message
  if (typeof value !== 'object' || methodOf(value, 'string')) return toText(value)
  if (depth > 5) return '…'
  const inner = (item: unknown): string => defaultFormat(item, named, depth + 1)
  const pair = ([key, item]: [unknown, unknown]): string => `${inner(key)}:${inner(item)}`
  if (Array.isArray(value)) return `[${value.map(inner).join(' ')}]`
  if (value instanceof Map) return `map[${Array.from(value, pair).join(' ')}]`
  if (!isPlainObject(value) && value.toString !== {}.toString) return String(value)
  return `{${(named ? Object.entries(value).map(pair) : Object.values(value).map(inner)).join(' ')}}`
}

function formatNumber(
  value: number | bigint,
  verb: string,
  precision?: number,
): string | undefined {
  const size = value < 0 ? -value : value
  const digits = Math.min(precision ?? 6, 100)
  if (verb in RADIX) {
    const whole = typeof size === 'bigint' ? size : Math.trunc(size)
    return whole.toString(RADIX[verb]).padStart(Math.min(precision ?? 0, MAX_WIDTH), '0')
  }
  if (verb === 'f') return Number(size).toFixed(digits)
  if (verb === 'e')
    return Number(size)
      .toExponential(digits)
      .replace(/[+-](?=\d$)/, '$&0')
  if (verb === 'g' || verb === 'v')
    return String(precision ? +Number(size).toPrecision(digits) : size)
}

function formatValue(value: unknown, verb: string, flags: string, precision?: number): string {
  const isNumber = typeof value === 'number' || typeof value === 'bigint'
  const digits = isNumber && verb !== 'T' && formatNumber(value, verb.toLowerCase(), precision)
  if (isNumber && digits) {
    const sign = value < 0 ? '-' : (/[+ ]/.exec(verb === 'v' ? '' : flags)?.[0] ?? '')
    const prefix = flags.includes('#') && /[xb]/i.test(verb) ? `0${verb}` : ''
    return sign + prefix + (/[XEG]/.test(verb) ? digits.toUpperCase() : digits)
  }
  const text = defaultFormat(value, /[+#]/.test(flags))
  if (verb === 'q' || (verb === 'v' && flags.includes('#') && typeof value === 'string')) {
    return JSON.stringify(text)
  }
  if (/[svt]/.test(verb)) return [...text].slice(0, precision).join('')
  if (verb === 'T')
    return typeof value === 'object' ? (value?.constructor?.name ?? text) : typeof value
  if (verb === 'c' && isNumber && Number(value) >>> 0 === value && value <= 0x10ffff) {
    return String.fromCodePoint(value)
  }
  if (/x/i.test(verb) && typeof value === 'string') {
    const bytes = Array.from(new TextEncoder().encode(value), (byte) =>
      formatValue(byte, verb, '', 2),
    )
    return bytes.join('')
  }
  return `%!${verb}(${typeof value}=${text})`
}

function Sprintf(format: unknown, ...values: unknown[]): string {
  const verbs = /%([-+# 0]*)(\d*)(?:\.(\d*))?([^]?)/g
  return defaultFormat(format).replace(
    verbs,
    (_, flags: string, written: string, places, verb: string) => {
      if (verb === '%') return '%'
      if (!verb) return '%!(NOVERB)'
      if (!values.length) return `%!${verb}(MISSING)`
      const text = formatValue(values.shift(), verb, flags, places === undefined ? places : +places)
      const width = Math.min(+written, MAX_WIDTH)
      if (flags.includes('-')) return text.padEnd(width)
      if (!flags.includes('0')) return text.padStart(width)
      const sign = /^[-+]?/.exec(text)![0]
      return sign + text.slice(sign.length).padStart(width - sign.length, '0')
    },
  )
}

function Sprint(...values: unknown[]): string {
  const needsSpace = (index: number): boolean =>
    index > 0 && typeof values[index] !== 'string' && typeof values[index - 1] !== 'string'
  return values
    .map((value, index) => (needsSpace(index) ? ' ' : '') + defaultFormat(value))
    .join('')
}

/** The parts of Go's `fmt` and `log` that markup written for Vugu uses. */
export const fmt = { Sprintf, Sprint }

export const log = {
  Print: (...values: unknown[]) => console.log(...values),
  Println: (...values: unknown[]) => console.log(...values),
  Printf: (format: unknown, ...values: unknown[]) => console.log(Sprintf(format, ...values)),
}
