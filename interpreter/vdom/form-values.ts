import { toRaw } from '@vue/reactivity'
import { isObject, toText } from './text.js'

/** Whether an option or a radio button stands for a value. `2` matches the markup's "2". */
export function standsFor(own: unknown, value: unknown): boolean {
  if (Object.is(toRaw(own), toRaw(value))) return true
  return !isObject(own) && !isObject(value) && toText(own) === toText(value)
}

/** The items of a value that holds several choices. */
export function choicesIn(value: unknown): unknown[] | undefined {
  return Array.isArray(value) || value instanceof Set ? [...value] : undefined
}

export function isToggle(type: string | undefined): type is 'checkbox' | 'radio' {
  return type === 'checkbox' || type === 'radio'
}

/** Whether a checkbox or radio button with the value `own` is checked under `vg-model`. */
export function isChecked(type: string, own: unknown, model: unknown): boolean {
  if (type === 'radio') return standsFor(own, model)
  return choicesIn(model)?.some((choice) => standsFor(own, choice)) ?? Boolean(model)
}

/** Whether an option with the value `own` is selected. */
export function isSelected(multiple: boolean, own: unknown, value: unknown): boolean {
  const choices = (multiple && choicesIn(value)) || [value]
  return choices.some((choice) => standsFor(own, choice))
}

/** What `vg-model` stores for a text, under `.trim` and `.number`. One that is no number stays as it is. */
export function convertEntry(
  value: unknown,
  modifiers: readonly string[],
  isNumeric = false,
): unknown {
  if (typeof value !== 'string') return value
  const text = modifiers.includes('trim') ? value.trim() : value
  const wantsNumber = isNumeric || modifiers.includes('number')
  return wantsNumber && text.trim() && !Number.isNaN(Number(text)) ? Number(text) : text
}
