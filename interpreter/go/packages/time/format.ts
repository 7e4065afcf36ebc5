import { isTwelveHour, MONTHS, NUMBERS, splitLayout, WEEKDAYS, type Fields } from './layout.js'

function formatOffset(element: string, offset: number): string {
  if (offset === 0 && element.startsWith('Z')) return 'Z'
  const size = Math.abs(offset)
  const parts = [size / 3600, (size / 60) % 60, size % 60]
  const digits = element
    .slice(1)
    .replace(/\d\d/g, () => String(Math.floor(parts.shift()!)).padStart(2, '0'))
  return (offset < 0 ? '-' : '+') + digits
}

function formatElement(element: string, fields: Fields): string {
  if (element in NUMBERS) {
    const [field, width, filler = '0'] = NUMBERS[element]
    let value = fields[field]
    if (element === '06') value = Math.max(0, value) % 100
    if (isTwelveHour(element)) value = value % 12 || 12
    return (value < 0 ? '-' : '') + String(Math.abs(value)).padStart(width, filler)
  }
  if (/^[.,]/.test(element)) {
    const text =
      element[0] +
      String(fields.nanosecond)
        .padStart(9, '0')
        .slice(0, element.length - 1)
    return element[1] === '9' ? text.replace(/[.,]?0*$/, '') : text
  }
  const abbreviated = (name: string): string => (element.length === 3 ? name.slice(0, 3) : name)
  if (element.startsWith('Jan')) return abbreviated(MONTHS[fields.month - 1])
  if (element.startsWith('Mon')) return abbreviated(WEEKDAYS[fields.weekday])
  if (element === 'PM') return fields.hour < 12 ? 'AM' : 'PM'
  if (element === 'pm') return fields.hour < 12 ? 'am' : 'pm'
  if (element === 'MST') return fields.zone || formatOffset('-0700', fields.offset)
  return formatOffset(element, fields.offset)
}

export const formatFields = (layout: string, fields: Fields): string =>
  splitLayout(layout).reduce(
    (text, part, place) => text + (place % 2 ? formatElement(part, fields) : part),
  )

export const showsZoneName = (layout: string): boolean => layout.includes('MST')
