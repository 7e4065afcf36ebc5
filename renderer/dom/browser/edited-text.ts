/** Content that the user can edit too: that of a `contenteditable` element, or of a textarea. */
import { Markup } from '../../../interpreter/vdom/markup.js'
import { native } from './native.js'

/** Whether an editable element shows some content already, so that a write would only lose the caret. */
export function showsAlready(node: HTMLElement, content: unknown): boolean {
  const element = native(node)
  if (content instanceof Markup) return element.innerHTML === content.HTML()
  const text = content === null ? '' : typeof content === 'string' && content.trim()
  return text === element.textContent.trim() || text === element.innerText?.trim()
}

/** Changes only the part of a text that differs, so that a caret in it stays by the same letters. */
export function replaceAroundCaret(node: Text, text: string): void {
  const { data } = node
  const shorter = Math.min(data.length, text.length)
  let [start, end] = [0, 0]
  while (start < shorter && data[start] === text[start]) start++
  while (start + end < shorter && data.at(-1 - end) === text.at(-1 - end)) end++
  // In this order, a caret after the old part ends up after the new one.
  node.insertData(start, text.slice(start, text.length - end))
  node.deleteData(text.length - end, data.length - start - end)
}

/** Once a textarea has been typed in, its text no longer sets what it shows. */
export function showOwnText(textarea: HTMLTextAreaElement): void {
  if (textarea.value !== textarea.defaultValue) textarea.value = textarea.defaultValue
}
