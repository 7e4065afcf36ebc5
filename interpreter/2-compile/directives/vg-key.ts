import type { Context } from '../context.js'
import type { Tag } from '../tag.js'
import {
  attributeOf,
  isNamed,
  isPascalCase,
  type ParsedAttribute,
  type ParsedElement,
} from '../../1-read/nodes.js'
import type { Fragment, Hole } from '../../3-run/markup/fragment.js'
import { List } from '../../vdom/content.js'
import { STANDARD_ELEMENTS } from '../../vdom/html-names.js'

/** Outside a loop, a new key replaces the element or component. */
export function keyed(tag: Tag, context: Context, fragment: Fragment): Hole {
  const attribute = tag.find('vg-key')
  if (!attribute) return fragment.hole
  const expression = context.value(attribute.written)
  return (scope, previous) => {
    const key = expression.evaluate(scope)
    const old = previous instanceof List && Object.is(previous.keys[0], key) ? previous : undefined
    const item = fragment.build(scope, old?.items[0])
    return old?.items[0] === item && old.items.length === 1 ? old : new List([item], [key])
  }
}

const has = ({ attributes }: ParsedElement, pattern: RegExp): boolean =>
  attributes.some(({ name }) => pattern.test(name))

/**
 * In Vugu, the key of a component identifies it anywhere in its loop. Here state moves with the
 * row, so a loop without a key borrows the first one that every row evaluates.
 */
export function keyInside(element: ParsedElement): ParsedAttribute | undefined {
  const { name } = element
  // A component may never output its slot, and `vg-content` hides the written children.
  const isPlain = STANDARD_ELEMENTS.has(name.toLowerCase()) && !isPascalCase(name)
  if (!(isPlain || isNamed(element, 'vg-template')) || has(element, /^vg-(content|html)/i)) return
  for (const child of element.children) {
    if (child.type !== 'element' || has(child, /^vg-(if|else|for)/i)) continue
    const key = attributeOf(child, 'vg-key') ?? keyInside(child)
    if (key) return key
  }
}
