import { characterOf, isPlainObject, toText } from '../../vdom/text.js'
import { methodOf } from '../../vugu-spellings.js'
import { formatNumber, type Specifier } from './fmt-numbers.js'
import { hexBytes, quote } from './fmt-strings.js'

/** Wider fields are a mistake, and would exhaust memory. */
const MAX_WIDTH = 10_000
const PLAIN: Specifier = { verb: 'v', flags: '', width: 0 }

function pad(text: string, { flags, width }: Specifier, mayUseZeros = true): string {
  const filler = mayUseZeros && flags.includes('0') ? '0' : ' '
  const padding = filler.repeat(Math.max(width && width - [...text].length, 0))
  return flags.includes('-') ? text + padding : padding + text
}

function typeName(value: unknown): string {
  return typeof value === 'object' ? (value?.constructor?.name ?? 'Object') : typeof value
}

/** Go prints a map in the order of its keys. Those of other types keep the order that they have. */
function byKey([a]: [unknown, unknown], [b]: [unknown, unknown]): number {
  if (typeof a === 'object' || typeof a === 'symbol' || typeof a !== typeof b) return 0
  return (a as string) < (b as string) ? -1 : 1
}

/** An array, a Map or an object as a slice, a map or a struct. The verb applies to each item. */
function formatItems(value: object, specifier: Specifier, depth: number): string {
  if (depth > 5) return '…'
  const inner = (item: unknown): string => formatValue(item, specifier, depth + 1)
  if (Array.isArray(value)) return `[${value.map(inner).join(' ')}]`
  if (value instanceof Map) {
    const pairs = [...value].sort(byKey).map((pair) => pair.map(inner).join(':'))
    return `map[${pairs.join(' ')}]`
  }
  const isNamed = specifier.verb === 'v' && /[+#]/.test(specifier.flags)
  const fields = Object.entries(value).map(
    ([key, item]) => (isNamed ? `${key}:` : '') + inner(item),
  )
  return `{${fields.join(' ')}}`
}

/** The text of a value, unless it is one that consists of items. */
function ownText(value: unknown): string | undefined {
  if (value instanceof Error) return value.message
  if (typeof value !== 'object' || methodOf(value!, 'string')) return toText(value)
  const hasItems = Array.isArray(value) || isPlainObject(value) || value!.toString === {}.toString
  return hasItems ? undefined : String(value)
}

function formatValue(value: unknown, specifier: Specifier, depth = 0): string {
  const { verb, flags, precision } = specifier
  if (value === null || value === undefined) {
    if (depth) return '<nil>'
    return /[vsT]/.test(verb) ? pad('<nil>', specifier) : `%!${verb}(<nil>)`
  }
  const text = verb === 'T' ? typeName(value) : ownText(value)
  if (text === undefined) return formatItems(value, specifier, depth)

  const isNumber = typeof value === 'number' || typeof value === 'bigint'
  if (isNumber) {
    // With %v, these two flags choose how a struct is shown.
    const own = verb === 'v' ? { ...specifier, flags: flags.replace(/[+#]/g, '') } : specifier
    const digits = formatNumber(value, own)
    if (digits !== undefined) return pad(digits, specifier, false)
    const code = Number(value)
    if (/[cq]/.test(verb) && Number.isInteger(code)) {
      const character = characterOf(code)
      return pad(verb === 'c' ? character : quote(character, flags, "'"), specifier)
    }
  }
  const isBoolean = typeof value === 'boolean'
  const cut = isBoolean || precision === undefined ? text : [...text].slice(0, precision).join('')
  if (verb === 'v' && flags.includes('#') && typeof value === 'string')
    return pad(quote(cut, ''), specifier)
  if (/[svtT]/.test(verb)) return pad(cut, specifier)
  if (verb === 'q') return pad(quote(cut, flags), specifier)
  if (/x/i.test(verb) && !isBoolean) return pad(hexBytes(text, specifier), specifier)
  return `%!${verb}(${typeof value}=${pad(cut, specifier)})`
}

function Sprintf(format: unknown, ...values: unknown[]): string {
  const specifiers = /%([-+# 0]*)(\d*)(?:\.(\d*))?([^]?)/gu
  return formatValue(format, PLAIN).replace(
    specifiers,
    (_, flags: string, width: string, places: string | undefined, verb: string) => {
      if (verb === '%') return '%'
      if (!verb) return '%!(NOVERB)'
      if (!values.length) return `%!${verb}(MISSING)`
      return formatValue(values.shift(), {
        verb,
        // Zeros never go on the right.
        flags: flags.includes('-') ? flags.replaceAll('0', '') : flags,
        width: Math.min(+width, MAX_WIDTH),
        precision: places === undefined ? places : Math.min(+places, MAX_WIDTH),
      })
    },
  )
}

function Sprint(...values: unknown[]): string {
  const needsSpace = (index: number): boolean =>
    index > 0 && typeof values[index] !== 'string' && typeof values[index - 1] !== 'string'
  return values
    .map((value, index) => (needsSpace(index) ? ' ' : '') + formatValue(value, PLAIN))
    .join('')
}

/** The parts of Go's `fmt` and `log` that markup written for Vugu uses. */
export const fmt = { Sprintf, Sprint }

export const log = {
  Print: (...values: unknown[]) => console.log(...values),
  Println: (...values: unknown[]) => console.log(...values),
  Printf: (format: unknown, ...values: unknown[]) => console.log(Sprintf(format, ...values)),
}
