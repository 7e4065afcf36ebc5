// Where Vugu reads markup in another way than this library does, this changes the markup to match.
import {
  attributeOf,
  isBlank,
  isNamed,
  type ParsedAttribute,
  type ParsedElement,
  type ParsedNode,
} from '../../../1-read/nodes.js'
import type { SourceFile } from '../../../errors/source-file.js'
import { goFault } from '../../errors/fault.js'
import type { Dialect } from './dialect.js'

/** Vugu has no `{{ }}`, so an app may show a piece of a Go template as text. */
const TEMPLATE_ACTION =
  /^\s*(\.\D|\.?\s*$|[$#]|-\s|\/\*|(range|if|else|end|with|define|block|template)\b(?![.(]))/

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

function adapt(node: ParsedNode, source: SourceFile, dialect: Dialect): ParsedNode {
  if (node.type === 'interpolation' && TEMPLATE_ACTION.test(node.value))
    return { ...node, type: 'text', value: source.text.slice(node.start, node.end) }
  if (node.type !== 'element') return node
  const dropsLoop = dialect.api === 1 && attributeOf(node, 'vg-if')
  // A key picks a component, and on an element it counts only beside a loop.
  const dropsKey = /^[a-z\d]+$/.test(node.name) && !attributeOf(node, 'vg-for')
  const dropped = [dropsLoop && 'vg-for', dropsKey && 'vg-key']
  const attributes = node.attributes.filter(
    ({ name, value }) => !dropped.includes(name) && (value || !NEEDS_VALUE.test(name)),
  )
  const children = node.children.map((child) => adapt(child, source, dialect))
  return {
    ...node,
    attributes: inOrder(attributes),
    children: isNamed(node, 'table') ? withBodies(children) : children,
  }
}

export function asVuguReads(
  markup: ParsedNode[],
  source: SourceFile,
  dialect: Dialect,
): ParsedNode[] {
  const adapted = markup.map((node) => adapt(node, source, dialect))
  const [top, second] = adapted.filter((node) => !isBlank(node))
  if (dialect.api === 1 || second || top?.type !== 'element' || /^vg-/i.test(top.name))
    return adapted
  const ignored = top.attributes.filter(({ name }) => /^vg-(if|for)\b/.test(name))
  // Only `vugu check` takes this: to an app that runs as it always has, it is no news.
  for (const { name, start } of ignored)
    source.onWarning?.(goFault('go-ignored-directive', source.at(start), name))
  return [{ ...top, attributes: top.attributes.filter((each) => !ignored.includes(each)) }]
}
