import { isTwelveHour, MONTHS, NUMBERS, splitLayout, WEEKDAYS, type Fields } from './layout.js'

const LIMITS: Partial<Record<keyof Fields, number>> = {
  month: 12,
  hour: 23,
  minute: 59,
  second: 59,
}

/** Unlike `strconv`, this package escapes each byte that is not plain ASCII. */
export const quote = (text: string): string =>
  `"${text
    .replace(/["\\]/g, '\\$&')
    .replace(/[^ -\x7f]/g, (byte) => `\\x${byte.charCodeAt(0).toString(16).padStart(2, '0')}`)}"`

const HOURS = '[+-]0*(?:2[0-3]|1?\\d)(?!\\d)'
const ZONE = `UTC|GMT(?:${HOURS})?|ChST|MeST|(?:WITA|[A-Z]{3,4}T|[A-Z]{3})(?![A-Z])|${HOURS}`

/** Compiling a pattern takes far longer than matching it, and there are only a few dozen. */
const compiled = new Map<string, RegExp>()

class TimeReader {
  /** What is out of range, if anything. */
  excess = ''
  isAfternoon?: boolean

  constructor(
    public rest: string,
    readonly fields: Fields,
  ) {}

  take(pattern: string, flags = ''): string | undefined {
    if (!compiled.has(pattern)) compiled.set(pattern, new RegExp(`^(?:${pattern})`, flags))
    const taken = compiled.get(pattern)!.exec(this.rest)?.[0]
    this.rest = this.rest.slice(taken?.length)
    return taken
  }

  /** A run of spaces matches any run of spaces, and the end. */
  readText(text: string): boolean {
    for (let index = 0; index < text.length; index++) {
      if (text[index] !== ' ') {
        if (this.rest[0] !== text[index]) return false
        this.rest = this.rest.slice(1)
      } else if (text[index - 1] !== ' ' && this.take(' +|$') === undefined) return false
    }
    return true
  }

  readElement(element: string, next: string): boolean {
    if (element in NUMBERS) return this.#readNumber(element, next)
    if (/^[.,]/.test(element)) {
      return element[1] === '9'
        ? this.#readFraction('+') || true
        : this.#readFixedFraction(element.length - 1)
    }
    if (element.startsWith('Jan'))
      return (this.fields.month = this.#readName(MONTHS, element) + 1) > 0
    if (element.startsWith('Mon')) return this.#readName(WEEKDAYS, element) >= 0
    if (element === 'MST') {
      this.fields.zone = this.take(ZONE) ?? ''
      this.fields.namedOffset = (3600 * Number(/^GMT(.+)/.exec(this.fields.zone)?.[1])) | 0
      return this.fields.zone !== ''
    }
    if (element !== 'PM' && element !== 'pm') return this.#readOffset(element)
    const half = this.take(element === 'PM' ? '[AP]M' : '[ap]m')
    this.isAfternoon = half === element
    return half !== undefined
  }

  #readNumber(element: string, next: string): boolean {
    const [field, width, filler] = NUMBERS[element]
    const isExact = width > 1 && !filler && element !== '15'
    const digits = this.take(
      isExact
        ? `\\d{${width}}`
        : `${filler ? ` {0,${width - 1}}` : ''}\\d{1,${Math.max(width, 2)}}`,
    )
    if (digits === undefined) return false
    let value = Number(digits)
    if (element === '06') value += value >= 69 ? 1900 : 2000
    const limit = isTwelveHour(element) ? 12 : (LIMITS[field] ?? Infinity)
    if (value > limit || (field === 'month' && value === 0)) this.excess = field
    this.fields[field] = value
    // A fraction may follow the seconds, even if the layout has none.
    if (field === 'second' && !/^[.,]/.test(next)) this.#readFraction('+')
    return true
  }

  #readFraction(count: string): boolean {
    const text = this.take(`[.,]\\d${count}`)
    if (text) this.fields.nanosecond = Number(text.slice(1, 10).padEnd(9, '0'))
    return text !== undefined
  }

  #readFixedFraction(count: number): boolean {
    if (this.take(`[.,]-(?!0{${count - 1}})\\d{${count - 1}}`)) this.excess = 'fractional second'
    return this.#readFraction(`{${count}}`)
  }

  #readName(names: string[], element: string): number {
    return names.findIndex((name) => this.take(element.length === 3 ? name.slice(0, 3) : name, 'i'))
  }

  #readOffset(element: string): boolean {
    if (element.startsWith('Z') && this.take('Z')) return Boolean((this.fields.zone = 'UTC'))
    const text = this.take(`[+-]${element.slice(1).replace(/\d/g, '\\d')}`)
    if (!text) return false
    const [hours, minutes = 0, seconds = 0] = text.match(/\d\d/g)!.map(Number)
    if (seconds > 60) this.excess = 'time zone offset second'
    if (minutes > 60) this.excess = 'time zone offset minute'
    if (hours > 24) this.excess = 'time zone offset hour'
    const size = 3600 * hours + 60 * minutes + seconds
    this.fields.offset = text.startsWith('-') ? 0 - size : size
    return (this.fields.hasOffset = true)
  }
}

/** Gives the parts of a `ParseError`, which are all empty if the text fits the layout. */
export function parseFields(
  layout: string,
  text: string,
  fields: Fields,
): [layoutElement: string, valueElement: string, message: string] {
  const reader = new TimeReader(text, fields)
  const parts = splitLayout(layout)
  for (const [place, part] of parts.entries()) {
    const before = reader.rest
    const fits =
      place % 2 ? reader.readElement(part, parts[place + 2] ?? '') : reader.readText(part)
    if (reader.excess) return [part, reader.rest, `: ${reader.excess} out of range`]
    if (!fits) return [part, place % 2 ? before : reader.rest, '']
  }
  if (reader.rest) return ['', reader.rest, `: extra text: ${quote(reader.rest)}`]
  if (reader.isAfternoon && fields.hour < 12) fields.hour += 12
  if (reader.isAfternoon === false && fields.hour === 12) fields.hour = 0
  return ['', '', '']
}
