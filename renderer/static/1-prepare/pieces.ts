import { VOID_ELEMENTS } from '../../../interpreter/vdom/html-names.js'
import { awaitsPage } from '../../../interpreter/vdom/scope-attribute.js'
import type { Shape, ShapeElement, ShapeNode } from '../../../interpreter/vdom/shape.js'
import { attributeHTML, escapeText } from '../escape.js'
import { contextInside } from '../parser-context.js'
import type { Place } from './place.js'

/** Finished HTML, and what has to be written after it in each render. */
export interface Piece {
  readonly html: string
  /**
   * A hole, or an element that cannot be written without looking at its values or its surroundings.
   * The last piece has neither.
   */
  readonly node: number | ShapeElement | undefined
  /** The attribute that the hole is the value of. Without one, it holds content. */
  readonly attribute: string | undefined
  /** Where the content of the hole or the element lands. */
  readonly place: Place
}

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
  // A string made with `+` stays a tree of its parts, which every use in a page would walk again.
  const parts: string[] = []
  const add = (html: string): void => void parts.push(html)
  const endPiece = (place: Place, node?: Piece['node'], attribute?: string): void =>
    void pieces.push({ html: parts.splice(0).join(''), node, attribute, place })

  const addNode = (node: ShapeNode, place: Place): void => {
    if (typeof node === 'number') return endPiece(place, node)
    if (typeof node === 'string') {
      place.checkText(node)
      return add(escapeText(node))
    }
    const inside = place.enter(node)
    if (!isPlain(node)) return endPiece(inside, node)

    add(`<${node.name}`)
    for (const [key, value] of node.attributes) add(attributeHTML(key, value))
    for (const { kind, name, hole } of node.bindings) {
      if (kind === 'attribute') endPiece(place, hole, name)
    }
    add('>')
    if (VOID_ELEMENTS.has(node.name)) return
    for (const child of node.children) addNode(child, inside)
    add(`</${node.name}>`)
  }

  for (const node of shape.nodes) addNode(node, top)
  endPiece(top)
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
