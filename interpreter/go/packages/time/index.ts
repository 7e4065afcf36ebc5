import binary from './binary.go'
import calendar from './calendar.go'
import duration from './duration.go'
import location from './location.go'
import platformZone from './platform-zone.go'
import text from './text.go'
import time from './time.go'
import timers from './timers.go'
import yearlyRule from './yearly-rule.go'
import zoneFile from './zone-file.go'

export default [
  time,
  calendar,
  duration,
  text,
  timers,
  binary,
  location,
  platformZone,
  zoneFile,
  yearlyRule,
]
export * from './clock.js'
export { formatFields, showsZoneName } from './format.js'
export { parseFields, quote } from './parse.js'
export * from './zones.js'
