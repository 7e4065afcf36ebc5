// Time zones, as `Intl` knows them. The name `Local` is the machine's own zone.

/** A locale knows the abbreviations of its own part of the world only. */
const LOCALES = ['en-US', 'en-GB', 'en-AU', 'en-IN', 'en-ZA', 'ja-JP']
const LATEST_SECOND = 8.6e12

const formats = new Map<string, Intl.DateTimeFormat>()

const dateAt = (unix: number): Date =>
  new Date(1000 * Math.max(-LATEST_SECOND, Math.min(Number(unix), LATEST_SECOND)))

function zoneText(
  zone: string,
  unix: number,
  locale: string,
  timeZoneName: 'short' | 'longOffset',
): string {
  const key = [zone, locale, timeZoneName].join()
  if (!formats.has(key)) {
    const timeZone = zone === 'Local' ? undefined : zone
    formats.set(key, new Intl.DateTimeFormat(locale, { timeZone, timeZoneName }))
  }
  return formats
    .get(key)!
    .formatToParts(dateAt(unix))
    .find(({ type }) => type === 'timeZoneName')!.value
}

export function isZone(zone: string): boolean {
  try {
    // Newer engines also take an offset, such as `+01:00`, for a zone.
    return /^[A-Z]/i.test(zone) && Boolean(zoneText(zone, 0, LOCALES[0], 'longOffset'))
  } catch {
    return false
  }
}

/** One call of a method of `Time` may ask for the same offset many times, and `Intl` is slow. */
let latest = { zone: '', unix: 0, offset: 0 }

/** In seconds east of UTC. */
export function zoneOffset(zone: string, unix: number): number {
  if (zone === 'Local') return 0 - Math.round(60 * dateAt(unix).getTimezoneOffset())
  if (latest.zone === zone && latest.unix === unix) return latest.offset
  const text = zoneText(zone, unix, LOCALES[0], 'longOffset')
  const [hours = 0, minutes = 0, seconds = 0] = text.match(/\d+/g)?.map(Number) ?? []
  const size = 3600 * hours + 60 * minutes + seconds
  latest = { zone, unix, offset: text.includes('+') ? size : 0 - size }
  return latest.offset
}

export function zoneAbbreviation(zone: string, unix: number): string {
  for (const locale of LOCALES) {
    const name = zoneText(zone, unix, locale, 'short')
    if (/^[A-Z]+$/.test(name)) return name
  }
  return zoneText(zone, unix, LOCALES[0], 'longOffset').replace(/GMT|:00$|:/g, '')
}
