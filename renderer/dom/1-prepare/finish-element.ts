/** The parser makes an element with all its attributes at once. A clone gets the bound ones late. */
import type { ShapeElement } from '../../../interpreter/vdom/shape.js'
import { native } from '../browser/native.js'
import { trusted } from '../browser/trusted-types.js'

/** The attributes that the state which an element starts with depends on. */
const STARTS_FROM = new Map([
  ['input', /^(type|min|max|step)$/],
  ['select', /^(multiple|size)$/],
])

export function needsFinishing({ name, attributes, bindings }: ShapeElement): boolean {
  if (/^(audio|video|script)$/.test(name) || attributes.has('autofocus')) return true
  return bindings.some((binding) =>
    binding.kind === 'attributes'
      ? /^(input|select|textarea|button)$/.test(name)
      : binding.name === 'autofocus' || STARTS_FROM.get(name)?.test(binding.name),
  )
}

/** Gives a new element the state that its attributes and its text would have given it in HTML. */
export function finishElement(node: Element): void {
  const element = native(node)
  const { localName } = element
  if (localName === 'select') {
    const { multiple, size, options } = element as HTMLSelectElement
    if (multiple || size > 1) for (const option of options) option.selected = option.defaultSelected
  } else if (localName === 'input' && (element as HTMLInputElement).type === 'range') {
    const written = element.getAttribute('value')
    // Only a change of the attribute makes it take its value again, within the limits that it has now.
    element.setAttribute('value', '')
    if (written === null) element.removeAttribute('value')
    else element.setAttribute('value', written)
  } else if (localName === 'script' && element.textContent) {
    element.textContent = trusted('createScript', element.textContent)
  } else if (/^(audio|video)$/.test(localName) && element.hasAttribute('muted')) {
    ;(element as HTMLMediaElement).muted = true
  }
}
