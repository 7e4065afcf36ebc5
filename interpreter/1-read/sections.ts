import { isBlank, isNamed, isPascalCase, type ParsedElement, type ParsedNode } from './nodes.js'

const ASSETS = /^(script|style|link)$/i

export interface Sections {
  readonly markup: ParsedNode[]
  /** Scripts, styles and links, the component script among them. */
  readonly assets: ParsedElement[]
}

function isAsset(node: ParsedElement): boolean {
  if (!ASSETS.test(node.name)) return false
  // `<Link>` is a component, unless it is plainly HTML's.
  return (
    !isPascalCase(node.name) ||
    !isNamed(node, 'link') ||
    node.attributes.some(({ name }) => /^rel$/i.test(name))
  )
}

/** Drops the whitespace around the markup, which only sets it off from the other sections. */
function trim(nodes: ParsedNode[]): ParsedNode[] {
  const first = nodes.findIndex((node) => !isBlank(node))
  const kept =
    first < 0 ? [] : nodes.slice(first, nodes.findLastIndex((node) => !isBlank(node)) + 1)
  return kept.map((node, index) => {
    if (node.type !== 'text') return node
    let { length: end } = node.value
    if (index === kept.length - 1) while (/[ \t\n]/.test(node.value[end - 1])) end--
    const value = node.value.slice(0, end)
    return { ...node, value: index ? value : value.replace(/^[ \t\n]+/, '') }
  })
}

/** Lifts the assets out of the top level of a file, and out of `html`, `head` and `body`. */
export function splitSections(top: readonly ParsedNode[]): Sections {
  const assets: ParsedElement[] = []
  const lift = (nodes: readonly ParsedNode[]): ParsedNode[] =>
    nodes.flatMap((node): ParsedNode | [] => {
      if (node.type !== 'element') return node
      if (isAsset(node)) {
        assets.push(node)
        return []
      }
      const isPagePart = /^(html|head|body)$/i.test(node.name)
      return isPagePart ? { ...node, children: lift(node.children) } : node
    })
  return { markup: trim(lift(top)), assets }
}
