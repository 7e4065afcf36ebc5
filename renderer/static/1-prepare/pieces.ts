import { VOID_ELEMENTS } from '../../../interpreter/vdom/html-names.js'
import type { Shape, ShapeElement, ShapeNode } from '../../../interpreter/vdom/shape.js'
import { attributeHTML, escapeText } from '../escape.js'
import { contextInside } from '../parser-context.js'

/**
 * Finished HTML, the number of a content hole, a function that writes a bound attribute, or an
 * element that cannot be written without looking at its values or its surroundings.
 */
export type Piece = string | number | ((values: readonly unknown[]) => string) | ShapeElement

const SPECIAL = /^(html|head|body|style|script|pre|listing|option|foreignObject)$/

function isPlain({ name, bindings }: ShapeElement): boolean {
  return (
    !SPECIAL.test(name) &&
    contextInside(name, 'html') === 'html' &&
    !bindings.some(({ kind }) => /attributes|property|control|model/.test(kind))
  )
}

function flatten(shape: Shape): Piece[] {
  const pieces: Piece[] = []
  const add = (piece: Piece): void => {
    const joins = typeof piece === 'string' && typeof pieces.at(-1) === 'string'
    pieces.push(joins ? (pieces.pop() as string) + piece : piece)
  }

  const addNode = (node: ShapeNode): void => {
    if (typeof node === 'string') return add(escapeText(node))
    if (typeof node === 'number' || !isPlain(node)) return add(node)

    add(`<${node.name}`)
    for (const [key, value] of node.attributes) add(attributeHTML(key, value))
    for (const { kind, name, hole } of node.bindings) {
      if (kind !== 'attribute') continue
      add((values) => (values[hole] === null ? '' : attributeHTML(name, values[hole] as string)))
    }
    add('>')
    if (VOID_ELEMENTS.has(node.name)) return
    node.children.forEach(addNode)
    add(`</${node.name}>`)
  }

  shape.nodes.forEach(addNode)
  return pieces
}

const cache = new WeakMap<Shape, Piece[]>()

/** A shape as a flat row of pieces, in which all its static markup is already HTML. */
export function piecesOf(shape: Shape): Piece[] {
  let pieces = cache.get(shape)
  if (!pieces) cache.set(shape, (pieces = flatten(shape)))
  return pieces
}
