import { joinAttribute } from '../../../interpreter/vdom/attributes.js'
import { Outlet, PageNodes, type Content } from '../../../interpreter/vdom/content.js'
import { isChecked, isSelected, isToggle } from '../../../interpreter/vdom/form-values.js'
import { isElement, openContent, type OpenElement } from '../../../interpreter/vdom/open.js'
import { SETS_CONTENT } from '../../../interpreter/vdom/properties.js'
import type { ControlState, Model } from '../../../interpreter/vdom/shape.js'
import { toMarkup, toText } from '../../../interpreter/vdom/text.js'
import { Wrapper } from '../../../interpreter/vdom/wrappers.js'

/** Tells each option of a bound `<select>`, in order, whether it is selected. */
export type Chooser = (own: unknown) => boolean

/** Properties that set an attribute on HTML's own elements, and so belong in the markup. */
const REFLECTED_FLAGS = /^(disabled|readOnly|required|multiple|hidden|open|inert)$/

export function textOf(content: Content): string {
  return openContent(content)
    .map((node) => {
      if (node instanceof Outlet || node instanceof Wrapper) return textOf(node.content)
      return isElement(node) ? textOf(node.children) : node instanceof PageNodes ? '' : node
    })
    .join('')
}

/** The style of an element that `vg-show` hides. */
export function hiddenStyle(style: string | undefined): string {
  const priority = /display[^;]*!\s*important/i.test(style ?? '') ? ' !important' : ''
  return joinAttribute('style', style, `display: none${priority}`)
}

function chooser(multiple: boolean, value: unknown): Chooser {
  let isTaken = false
  return (own) => (multiple || !isTaken) && (isTaken = isSelected(multiple, own, value))
}

/**
 * Expresses in markup what the DOM renderer sets through properties. It edits the element's
 * attributes, and returns its children and the chooser for the options among them.
 */
export function writeLiveState(
  { name, attributes, bindings, children }: OpenElement,
  choose?: Chooser,
): [Content, Chooser | undefined] {
  const set = (key: string, text: string | null): unknown =>
    text === null ? attributes.delete(key) : attributes.set(key, text)
  let control: ControlState | undefined
  let model: Model | undefined

  for (const [{ kind, name: key }, value] of bindings) {
    if (kind === 'model') model = value as Model
    else if (kind === 'control') {
      if (key === 'value') control = value as ControlState
      const hasAttribute =
        key === 'value' ? /^(input|option)$/.test(name) : /checked|selected|open/.test(key)
      if (hasAttribute) set(key, (value as ControlState).text)
    } else if (kind === 'property' && SETS_CONTENT.test(key)) {
      children = (key === 'innerHTML' && toMarkup(value)) || toText(value)
    } else if (kind === 'property' && REFLECTED_FLAGS.test(key) && !name.includes('-')) {
      set(key.toLowerCase(), value ? '' : null)
    }
  }

  const own = control ? control.raw : attributes.get('value')
  const value = model ? model.value : own
  if (name === 'input' && model) {
    const type = attributes.get('type')?.toLowerCase()
    if (isToggle(type)) {
      set('checked', isChecked(type, own === undefined ? 'on' : own, value) ? '' : null)
    } else if (type !== 'file') set('value', toText(value))
  } else if (name === 'option' && choose) {
    const label = (): string =>
      textOf(children)
        .replace(/[ \t\n\r\f]+/g, ' ')
        .replace(/^ | $/g, '')
    set('selected', choose(own === undefined ? label() : own) ? '' : null)
  } else if (model || control) {
    if (name === 'textarea') children = toText(value)
    if (name === 'select') choose = chooser(attributes.has('multiple'), value)
  }
  return [children, choose]
}
