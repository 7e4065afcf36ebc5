/** Other code writes to `class` and `style` too, so a binding replaces only its own share of them. */
import { documentOf, native } from './native.js'

const namesIn = (text: string): string[] => text.match(/[^ \t\n\r\f]+/g) ?? []

export function dropIfEmpty(node: Element, name: 'class' | 'style'): void {
  // Chromium writes `style` when it is next read, which would undo a removal before that.
  if (!native(node).getAttribute(name)) native(node).removeAttribute(name)
}

export function mergeClass(node: HTMLElement, old: string, next: string): void {
  const element = native(node)
  const names = namesIn(next)
  element.classList.remove(...namesIn(old).filter((name) => !names.includes(name)))
  element.classList.add(...names)
  dropIfEmpty(node, 'class')
}

export function mergeStyle(node: HTMLElement, old: string, next: string): void {
  const { style } = native(node)
  const [before, after] = [old, next].map((text) => {
    const parsed = native(documentOf(node)).createElement('p').style
    parsed.cssText = text
    return parsed
  })

  // Where the binding says what it said before, a value that others have set since then stands.
  const overridden: [name: string, value: string, priority: string][] = []
  for (const name of Array.from(before)) {
    const [own, shown] = [before.getPropertyValue(name), style.getPropertyValue(name)]
    if (shown && shown !== own && own === after.getPropertyValue(name)) {
      overridden.push([name, shown, style.getPropertyPriority(name)])
    }
  }
  for (const name of [...Array.from(before), ...Array.from(after)]) style.removeProperty(name)
  style.cssText += next
  for (const declaration of overridden) style.setProperty(...declaration)
  dropIfEmpty(node, 'style')
}
