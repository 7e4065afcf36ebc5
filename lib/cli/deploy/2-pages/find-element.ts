import { compoundsOf, type Compound } from '../../go/mount-point.js'
import type { HtmlElement } from '../web/html.js'

function matches(element: HtmlElement, { tag, attributes }: Compound): boolean {
  if (tag && tag.toLowerCase() !== element.name) return false
  return [...attributes].every(([name, wanted]) => {
    const value = element.get(name)
    if (value === undefined || !wanted) return value !== undefined
    if (name !== 'class') return value === wanted
    return wanted.split(' ').every((word) => value.split(/\s+/).includes(word))
  })
}

/** The first element that the selector of a mount point matches. */
export function findElement(
  elements: readonly HtmlElement[],
  selector: string,
): HtmlElement | undefined {
  const [own, ...outer] = compoundsOf(selector)?.reverse() ?? []
  const isInside = (element: HtmlElement): unknown =>
    outer.reduce<HtmlElement | undefined>(
      (inner, each) => inner?.within((around) => matches(around, each)),
      element,
    )
  return own && elements.find((element) => matches(element, own) && isInside(element))
}
