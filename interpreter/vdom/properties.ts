import type { Site } from '../errors/source-file.js'
import { warn } from '../errors/vugu-error.js'
import { propertyCheck } from './safety.js'
import type { ControlState } from './shape.js'
import { toMarkup, toText } from './text.js'

/** The properties that the user can change, by typing or clicking, and the elements that have them. */
const LIVE_STATES = new Map([
  ['value', /^(input|textarea|select|option)$/],
  ['checked', /^input$/],
  ['indeterminate', /^input$/],
  ['selected', /^option$/],
  ['muted', /^(audio|video)$/],
  ['open', /^(details|dialog)$/],
])

/** The properties that replace all the children of an element. */
export const SETS_CONTENT = /^(innerHTML|innerText|textContent)$/

export function isControlState(element: string, name: string): boolean {
  return LIVE_STATES.get(name)?.test(element) ?? false
}

export function controlState(name: string, raw: unknown, reflects: boolean): ControlState {
  const isOn =
    name === 'value' ? raw !== null && raw !== undefined : raw || (reflects && raw === '')
  const text = !isOn ? null : name === 'value' ? toText(raw) : ''
  return { raw, text, reflects, restated: 0 }
}

/** Decides once, from the names, which values may be assigned to a property. */
export function propertyFormat(
  element: string,
  name: string,
  site?: Site,
): (value: unknown) => unknown {
  const isUnsafe = propertyCheck(element, name)
  return (value) => {
    if (!isUnsafe || value === null || value === undefined) return value
    const markup = toMarkup(value)
    if (markup) return markup
    // The DOM would join an array, so that is the text to check.
    if (!isUnsafe(Array.isArray(value) ? value.flat(Infinity).map(toText).join() : toText(value))) {
      return value
    }
    if (value !== '') warn('unsafe-value', site, `.${name}`)
    return ''
  }
}
