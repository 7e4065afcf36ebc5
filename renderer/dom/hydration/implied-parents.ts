import { moveNodes } from '../browser/moving.js'
import { native } from '../browser/native.js'

/** The elements that the parser adds to a table, each with the children that make it do so. */
const IMPLIED = new Map([
  ['tbody', /^t[rdh]$/],
  ['tr', /^t[dh]$/],
  ['colgroup', /^col$/],
])

/** Takes the children of a table out of any `tbody`, `tr` or `colgroup` that the markup did not have. */
export function dropImpliedParents(parent: ParentNode, wanted: readonly string[]): void {
  const { children } = native(parent)
  for (let index = 0, child; index < wanted.length && (child = children[index]);) {
    const { localName, attributes, childNodes } = native(child)
    if (attributes.length || !IMPLIED.get(localName)?.test(wanted[index])) index++
    else {
      moveNodes([...childNodes], parent, child)
      child.remove()
    }
  }
}
