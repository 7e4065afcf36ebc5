/** What the user has done to controls, and whether a render may undo it. */
import { isToggle } from '../../../interpreter/vdom/form-values.js'
import { isElementNode, native } from '../browser/native.js'

/** The user's latest change to a control. A further change starts a new one. */
interface Edit {
  /** How many handlers that began after it have not finished. */
  handlers: number
  /** Whether the app has had its say, so that the control should show the state again. */
  isAnswered: boolean
  isComposing: boolean
}

/** A group of radio buttons shares one, since a click on one changes another. */
const edits = new WeakMap<Element, Edit>()

function groupOf(control: HTMLInputElement): HTMLInputElement[] {
  const { type, name, form } = control
  if (type !== 'radio' || !name) return [control]
  const inputs = native(control.getRootNode() as ParentNode).querySelectorAll('input')
  return [...inputs].filter(
    (other) => other.type === type && other.name === name && other.form === form,
  )
}

export function markEdited(control: Element, isComposing = false): void {
  const edit = { handlers: 0, isAnswered: false, isComposing }
  for (const member of groupOf(control as HTMLInputElement)) edits.set(member, edit)
}

function noteEdit(event: Event): void {
  const control = event.currentTarget as HTMLInputElement
  if (event.type === 'compositionend') {
    const edit = edits.get(control)
    if (edit) edit.isComposing = false
  } else if (event.type === (isToggle(control.type) ? 'click' : 'input')) {
    markEdited(control, Boolean((event as InputEvent).isComposing))
  }
}

/** Watching a control again changes nothing. */
export function watchEdits(control: Element): void {
  for (const type of ['click', 'input', 'compositionend']) {
    control.addEventListener(type, noteEdit, true)
  }
}

export const wasEverEdited = (control: Element): boolean => edits.has(control)

/** Whether a control shows something of the user's that the app has not answered yet. */
export function isEdited(control: Element): boolean {
  const edit = edits.get(control)
  return Boolean(edit && (!edit.isAnswered || edit.handlers || edit.isComposing))
}

/** For when the state has taken what the control shows, or has replaced it. */
export function forgetEdit(control: Element): void {
  const edit = edits.get(control)
  if (edit) Object.assign(edit, { handlers: 0, isAnswered: true, isComposing: false })
}

/** Moving the caret or the mouse, or holding Shift, is no occasion to accept or refuse an edit. */
function asksForAnswer(event: KeyboardEvent): boolean {
  const { type } = event
  if (type === 'click') return isToggle((event.target as HTMLInputElement).type)
  if (type.startsWith('key')) return event.key === 'Enter' || event.key === 'Escape'
  return /^(input|change|search|blur|focusout|submit|reset)$/.test(type)
}

/** The controls that have a `@change` of their own, to which typed text is still on its way. */
export const awaitingChange = new WeakSet<Element>()

/** Whether a handler on an element around a control speaks for it. */
function speaksFor(
  control: HTMLInputElement,
  { type, key, currentTarget }: KeyboardEvent,
): boolean {
  const { form, name } = native(control)
  if (form === currentTarget) {
    return !awaitingChange.has(control) || (type !== 'input' && key !== 'Enter')
  }
  // A list may handle the boxes of its rows. What a form is going to send is not its business.
  const isElement = isElementNode(currentTarget as Node)
  return isElement && (type === 'change' || type === 'click') && !(form && name)
}

/** The controls that a handler of this event answers. */
function controlsHandling(event: KeyboardEvent): Iterable<Element> {
  const target = event.target as HTMLInputElement
  if (target !== event.currentTarget) return speaksFor(target, event) ? [target] : []
  const form = native(event.target as HTMLFormElement)
  return form.localName === 'form' ? form.elements : [target]
}

/** Notes that a handler begins. Any result is to be called when it has finished. */
export function beginAnswer(event: Event): (() => void) | undefined {
  if (!event.target || !asksForAnswer(event as KeyboardEvent)) return undefined
  const controls = [...controlsHandling(event as KeyboardEvent)]
  const open = controls.flatMap((control) => edits.get(control) ?? [])
  for (const edit of open) edit.handlers++
  return () => {
    for (const edit of open) {
      edit.handlers = Math.max(0, edit.handlers - 1)
      edit.isAnswered = true
    }
  }
}
