// Where Vugu reads markup in another way than this library does, this changes the markup to match.
import {
  attributeOf,
  isBlank,
  isNamed,
  type ParsedAttribute,
  type ParsedElement,
  type ParsedNode,
} from '../../../1-read/nodes.js'
import { goFault } from '../../errors/fault.js'
import type { ComponentFile } from './component-file.js'
import type { Dialect } from './dialect.js'
import { codeTestFor } from './literal-braces.js'
import type { VuguPackage } from './read-package.js'

/** Vugu passes over these if they are empty. */
const NEEDS_VALUE = /^vg-(if|for|key|html|content)$/

const rankOf = ({ name }: ParsedAttribute): number =>
  name === ':' || name === 'vg-attr' ? 2 : Number(name[0] === ':')

/** The bound attributes come last, by name, and then those of `vg-attr`. */
const inOrder = (attributes: ParsedAttribute[]): ParsedAttribute[] =>
  attributes.toSorted(
    (a, b) => rankOf(a) - rankOf(b) || (rankOf(a) === 1 ? (a.name < b.name ? -1 : 1) : 0),
  )

/** Vugu parses as a browser does, which puts rows in a `tbody`. Style sheets count on that. */
function withBodies(children: ParsedNode[]): ParsedNode[] {
  const grouped: ParsedNode[] = []
  let body: ParsedElement | undefined
  for (const child of children) {
    if (isNamed(child, 'tr') && !body) {
      const { start, end } = child
      grouped.push(
        (body = { type: 'element', name: 'tbody', attributes: [], children: [], start, end }),
      )
    } else if (/^(t(head|body|foot)|caption|colgroup)$/i.test((child as ParsedElement).name))
      body = undefined
    ;(body?.children ?? grouped).push(child)
  }
  return grouped
}

function withoutIdleAttributes(
  node: ParsedElement,
  previous: ParsedNode | undefined,
  { api }: Dialect,
): ParsedAttribute[] {
  const follows =
    previous?.type === 'element' &&
    (attributeOf(previous, 'vg-if') ?? attributeOf(previous, 'vg-else-if'))
  const idle = [
    api === 1 && attributeOf(node, 'vg-if') && 'vg-for',
    // A key picks a component, and on an element it counts only beside a loop.
    /^[a-z\d]+$/.test(node.name) && !attributeOf(node, 'vg-for') && 'vg-key',
    !follows && 'vg-else',
  ]
  return node.attributes.filter(
    ({ name, value }) => !idle.includes(name) && (value || !NEEDS_VALUE.test(name)),
  )
}

export function asVuguReads(file: ComponentFile, own: VuguPackage, dialect: Dialect): ParsedNode[] {
  const { source } = file
  const isCode = codeTestFor(file, own)
  function adapt(nodes: readonly ParsedNode[]): ParsedNode[] {
    let last: ParsedNode | undefined
    return nodes.map((node) => {
      const previous = last
      if (!isBlank(node)) last = node
      if (node.type === 'interpolation' && !isCode(node))
        return { ...node, type: 'text', value: source.text.slice(node.start, node.end) }
      if (node.type !== 'element') return node
      const attributes = inOrder(withoutIdleAttributes(node, previous, dialect))
      const children = adapt(node.children)
      return {
        ...node,
        attributes,
        children: isNamed(node, 'table') ? withBodies(children) : children,
      }
    })
  }

  const adapted = adapt(file.markup)
  const [top, second] = adapted.filter((node) => !isBlank(node))
  if (!dialect.hasFixedTop || second || top?.type !== 'element' || /^vg-/i.test(top.name))
    return adapted
  const ignored = top.attributes.filter(({ name }) => /^vg-(if|for)\b/.test(name))
  // Only `vugu check` takes this: to an app that runs as it always has, it is no news.
  for (const { name, start } of ignored)
    source.onWarning?.(goFault('go-ignored-directive', source.at(start), name))
  return [{ ...top, attributes: top.attributes.filter((each) => !ignored.includes(each)) }]
}
