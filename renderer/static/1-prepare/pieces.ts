import { VOID_ELEMENTS } from '../../../interpreter/vdom/html-names.js'
import { awaitsPage } from '../../../interpreter/vdom/scope-attribute.js'
import type { Shape, ShapeElement, ShapeNode } from '../../../interpreter/vdom/shape.js'
import { attributeHTML, escapeText } from '../escape.js'
import { contextInside } from '../parser-context.js'
import type { Place } from './place.js'

/** A hole that holds content, or an element, with the place that its content lands in. */
export interface Opening {
  readonly node: number | ShapeElement
  readonly place: Place
}

/**
 * Finished HTML, a content hole, a function that writes a bound attribute, or an
 * element that cannot be written without looking at its values or its surroundings.
 */
export type Piece = string | ((values: readonly unknown[]) => string) | Opening

const SPECIAL = /^(html|head|body|style|script|pre|listing|option|foreignObject)$/

function isPlain({ name, attributes, bindings }: ShapeElement): boolean {
  return (
    !SPECIAL.test(name) &&
    contextInside(name, 'html') === 'html' &&
    ![...attributes].some(awaitsPage) &&
    !bindings.some(({ kind }) => /attributes|property|control|model/.test(kind))
  )
}

function flatten(shape: Shape, top: Place): Piece[] {
  const pieces: Piece[] = []
  const add = (piece: Piece): void => {
    const joins = typeof piece === 'string' && typeof pieces.at(-1) === 'string'
    pieces.push(joins ? (pieces.pop() as string) + piece : piece)
  }

  const addNode = (node: ShapeNode, place: Place): void => {
    if (typeof node === 'number') return add({ node, place })
    if (typeof node === 'string') {
      place.checkText(node)
      return add(escapeText(node))
    }
    const inside = place.enter(node)
    if (!isPlain(node)) return add({ node, place: inside })

    add(`<${node.name}`)
    for (const [key, value] of node.attributes) add(attributeHTML(key, value))
    for (const { kind, name, hole } of node.bindings) {
      if (kind !== 'attribute') continue
      add((values) => (values[hole] === null ? '' : attributeHTML(name, values[hole] as string)))
    }
    add('>')
    if (VOID_ELEMENTS.has(node.name)) return
    for (const child of node.children) addNode(child, inside)
    add(`</${node.name}>`)
  }

  for (const node of shape.nodes) addNode(node, top)
  return pieces
}

const cache = new WeakMap<Shape, WeakMap<Place, Piece[]>>()

/**
 * A shape as a flat row of pieces, in which all its static markup is already HTML. Its nesting is
 * checked on the way, and so once for each place that it lands in.
 */
export function piecesOf(shape: Shape, place: Place): Piece[] {
  let byPlace = cache.get(shape)
  if (!byPlace) cache.set(shape, (byPlace = new WeakMap()))
  let pieces = byPlace.get(place)
  if (!pieces) byPlace.set(place, (pieces = flatten(shape, place)))
  return pieces
}
