import { Block, List } from '../../vdom/content.js'
import type { ScopeAttribute } from '../../vdom/scope-attribute.js'
import type { Shape, ShapeNode } from '../../vdom/shape.js'
import { Wrapper } from '../../vdom/wrappers.js'
import type { Hole } from './fragment.js'

/**
 * Gives the elements that a slot outputs the attribute that `:slotted()` selects by. Their shapes
 * belong to another file, so they are copied. What has not changed keeps its copy.
 */
export function markingSlotted(output: Hole, attribute: ScopeAttribute): Hole {
  const copies = new WeakMap<object, object>()
  const originals = new WeakMap<object, object>()

  function copyOf<Value extends object>(original: Value, make: () => Value): Value {
    if (!copies.has(original)) {
      const copy = make()
      copies.set(original, copy)
      originals.set(copy, original)
    }
    return copies.get(original) as Value
  }

  const withAttribute = (attributes: ReadonlyMap<string, string>): ReadonlyMap<string, string> =>
    copyOf(attributes, () => new Map([...attributes, attribute]))

  function markNode(node: ShapeNode): ShapeNode {
    if (typeof node !== 'object') return node
    const attributes = withAttribute(node.attributes)
    return { ...node, attributes, children: node.children.map(markNode) }
  }

  function markBlock({ shape, values }: Block): Block {
    const marked = [...values]
    const markValues = (node: ShapeNode): void => {
      if (typeof node === 'number') marked[node] = mark(values[node])
      if (typeof node !== 'object') return
      for (const { kind, hole } of node.bindings) {
        if (kind === 'attributes') marked[hole] = withAttribute(values[hole] as Map<string, string>)
      }
      node.children.forEach(markValues)
    }
    shape.nodes.forEach(markValues)
    return new Block(
      copyOf<Shape>(shape, () => ({ ...shape, nodes: shape.nodes.map(markNode) })),
      marked,
    )
  }

  function mark<Value>(content: Value): Value | Block | List | Wrapper {
    if (content instanceof Wrapper)
      return copyOf<Wrapper>(content, () => content.around(mark(content.content)))
    if (content instanceof Block) return copyOf<Block>(content, () => markBlock(content))
    if (!(content instanceof List)) return content
    return copyOf<List>(content, () => new List(content.items.map(mark), content.keys))
  }

  return (scope, previous) => mark(output(scope, originals.get(previous as object) ?? previous))
}
