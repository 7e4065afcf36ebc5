/** The `fields` of text.go. */
export interface Fields {
  year: number
  month: number
  day: number
  hour: number
  minute: number
  second: number
  nanosecond: number
  weekday: number
  yearDay: number
  offset: number
  /** The offset in a name such as `GMT-8`. */
  namedOffset: number
  hasOffset: boolean
  zone: string
}

type NumericField = Exclude<keyof Fields, 'hasOffset' | 'zone'>

export const MONTHS =
  'January February March April May June July August September October November December'.split(' ')
export const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ')

const ELEMENT =
  /(January|Jan(?![a-z])|Monday|Mon(?![a-z])|MST|2006|002|0[1-6]|15|[1-5]|__2|_2(?!006)|PM|pm|[-Z]07(?:0000|:00:00|00|:00)?|[.,](?:0+|9+)(?!\d))/

/** A program has few layouts, unless it makes them as it goes. */
const MOST_LAYOUTS = 100
const layouts = new Map<string, readonly string[]>()

/** Plain text at the even places, and the elements of the reference time at the odd ones. */
export function splitLayout(layout: string): readonly string[] {
  if (layouts.size > MOST_LAYOUTS) layouts.clear()
  if (!layouts.has(layout)) layouts.set(layout, layout.split(ELEMENT))
  return layouts.get(layout)!
}

/** The elements that are one number: its field, its least width, and what pads it to that. */
export const NUMBERS: Record<string, [field: NumericField, width: number, filler?: string]> = {
  '2006': ['year', 4],
  '06': ['year', 2],
  '1': ['month', 1],
  '01': ['month', 2],
  '2': ['day', 1],
  '02': ['day', 2],
  _2: ['day', 2, ' '],
  '002': ['yearDay', 3],
  __2: ['yearDay', 3, ' '],
  '15': ['hour', 2],
  '3': ['hour', 1],
  '03': ['hour', 2],
  '4': ['minute', 1],
  '04': ['minute', 2],
  '5': ['second', 1],
  '05': ['second', 2],
}

export const isTwelveHour = (element: string): boolean => element === '3' || element === '03'
