import {
  attributeOf,
  isNamed,
  isPascalCase,
  type ParsedAttribute,
  type ParsedElement,
} from '../../1-read/nodes.js'
import { keyed } from '../../3-run/markup/keyed.js'
import { STANDARD_ELEMENTS } from '../../vdom/html-names.js'
import type { Context } from '../context.js'
import type { Tag } from '../tag.js'
import type { ControlFlow } from './directive.js'
import { compileCondition } from './vg-if.js'

/** A tag that is no loop. There, a new key replaces the element or component. */
export function compileSingle(
  tag: Tag,
  test: ParsedAttribute | undefined,
  outer: Context,
): ControlFlow {
  const [condition, context] = compileCondition(test, outer)
  const written = tag.find('vg-key')?.written
  const key = written && context.key(written)
  return { context, around: (body) => ({ condition, output: key ? keyed(key, body) : body.hole }) }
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
