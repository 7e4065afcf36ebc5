import binary from './binary.go'
import calendar from './calendar.go'
import duration from './duration.go'
import location from './location.go'
import text from './text.go'
import time from './time.go'
import timers from './timers.go'

export default [time, calendar, duration, location, text, timers, binary]
export { quote } from '../strconv/quote.js'
export * from './clock.js'
export { formatFields } from './format.js'
export { parseFields } from './parse.js'
export * from './zones.js'
