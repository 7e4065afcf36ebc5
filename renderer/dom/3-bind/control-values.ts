import { isSelected } from '../../../interpreter/vdom/form-values.js'
import { sameItems } from '../../../interpreter/vdom/same-items.js'
import { focusedNear } from '../browser/native.js'

/** The DOM keeps a value only as text. This has what was bound to an option, a checkbox or a radio. */
export const boundValues = new WeakMap<Element, unknown>()

export const isSelect = (node: Element): node is HTMLSelectElement => node.localName === 'select'

export function ownValue(control: HTMLInputElement | HTMLOptionElement): unknown {
  const bound = boundValues.get(control)
  return bound === undefined ? control.value : bound
}

export function showSelection(select: HTMLSelectElement, value: unknown): void {
  const { multiple } = select
  const options = [...select.options]
  const wanted = options.map((option) => isSelected(multiple, ownValue(option), value))
  if (multiple) {
    options.forEach((option, index) => {
      if (option.selected !== wanted[index]) option.selected = wanted[index]
    })
  } else if (!wanted[select.selectedIndex]) select.selectedIndex = wanted.indexOf(true)
}

/** Writes only if the text differs. The caret stays as far from the end as it was. */
export function showText(control: HTMLInputElement, value: unknown, text: string): void {
  const shown = control.value
  // "1.0" and "1." are steps on the way to a number, and must not become "1".
  const isSameNumber = control.type === 'number' && shown !== '' && Number(shown) === value
  if (shown === text || isSameNumber || (control.type === 'file' && text)) return
  const caret = focusedNear(control) === control ? control.selectionEnd : null
  control.value = text
  if (caret === null || caret === shown.length) return
  const position = Math.max(0, control.value.length - shown.length + caret)
  control.setSelectionRange(position, position)
}

/** Only an array of Files can be shown: any other value empties the control. */
export function showFiles(control: HTMLInputElement, value: unknown): void {
  const wanted = Array.from((value ?? []) as File[]).filter((file) => typeof file === 'object')
  if (sameItems(wanted, Array.from(control.files!))) return
  if (!wanted.length) return void (control.value = '')
  const transfer = new DataTransfer()
  for (const file of wanted) transfer.items.add(file)
  control.files = transfer.files
}
