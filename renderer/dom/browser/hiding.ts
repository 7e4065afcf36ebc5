/** `vg-show` shares the `display` of an element with `:style`, and with the `vg-show` of a parent's tag. */
import { cached } from '../../../interpreter/vdom/cached.js'
import { native } from './native.js'
import { dropIfEmpty } from './shared-attributes.js'

interface Hiding {
  readonly by: Set<object>
  /** The declaration that it had. */
  own: [value: string, priority: string]
}

const hidden = new WeakMap<Element, Hiding>()

function cover(node: HTMLElement): Hiding['own'] {
  const { style } = native(node)
  const own: Hiding['own'] = [
    style.getPropertyValue('display'),
    style.getPropertyPriority('display'),
  ]
  style.setProperty('display', 'none')
  return own
}

function uncover(node: HTMLElement, { own }: Hiding): void {
  native(node).style.setProperty('display', ...own)
  dropIfEmpty(node, 'style')
}

export function hide(node: HTMLElement, by: object): void {
  cached(hidden, node, () => ({ by: new Set<object>(), own: cover(node) })).by.add(by)
}

export function unhide(node: HTMLElement, by: object): void {
  const hiding = hidden.get(node)
  if (!hiding?.by.delete(by) || hiding.by.size) return
  hidden.delete(node)
  uncover(node, hiding)
}

/** Lets `write` change the style that an element has when it is shown, whether it is or not. */
export function asIfShown(node: HTMLElement, write: () => void): void {
  const hiding = hidden.get(node)
  if (hiding) uncover(node, hiding)
  write()
  if (hiding) hiding.own = cover(node)
}
