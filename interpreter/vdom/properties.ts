import type { Site } from '../errors/source-file.js'
import { warn } from '../errors/vugu-error.js'
import { propertyCheck } from './safety.js'
import type { ControlState } from './shape.js'
import { toMarkup, toText } from './text.js'

/** Whether the user can change this property of this element, by typing or clicking. */
export function isControlState(element: string, name: string): boolean {
  if (name === 'value') return /^(input|textarea|select|option)$/.test(element)
  return name === (element === 'input' ? 'checked' : element === 'option' && 'selected')
}

export function controlState(
  name: string,
  raw: unknown,
  reflects: boolean,
  previous?: unknown,
): ControlState {
  const old = previous as ControlState | undefined
  if (old && old.raw === raw && typeof raw !== 'object') return old
  if (name !== 'value') return { raw, text: raw || (reflects && raw === '') ? '' : null, reflects }
  const omitted = raw === null || raw === undefined
  return { raw, text: omitted ? null : toText(raw), reflects }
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
