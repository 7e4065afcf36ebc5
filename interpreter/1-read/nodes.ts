import { isCapitalised } from '../vugu-spellings.js'

/** The syntax tree of a `.vugu` file. `start` and `end` are offsets in the whole file. */

interface Span {
  start: number
  end: number
}

export interface ParsedAttribute extends Span {
  /** As written, in its original case. */
  name: string
  /** As written, with character references still in it. */
  value: string
  valueStart: number
}

export interface ParsedElement extends Span {
  type: 'element'
  /** As written, in its original case. */
  name: string
  attributes: ParsedAttribute[]
  children: ParsedNode[]
}

export interface ParsedText extends Span {
  type: 'text'
  /** As written, with character references still in it. */
  value: string
  /** Set for the inside of a `<![CDATA[ ]]>`, where `&` begins no reference. */
  isCData?: boolean
}

/** A `{{ … }}`. One that is never closed spans the two opening braces only. */
export interface ParsedInterpolation extends Span {
  type: 'interpolation'
  /** The code between the braces. */
  value: string
}

export interface ParsedComment extends Span {
  type: 'comment' | 'doctype'
  value: string
}

export type ParsedNode = ParsedElement | ParsedText | ParsedInterpolation | ParsedComment

export interface ParsedDocument extends Span {
  type: 'document'
  children: ParsedNode[]
}

export function attributeOf(element: ParsedElement, name: string): ParsedAttribute | undefined {
  return element.attributes.find((attribute) => attribute.name.toLowerCase() === name)
}

export function isNamed(node: ParsedNode | undefined, name: string): boolean {
  return node?.type === 'element' && node.name.toLowerCase() === name
}

/** Whether a node is whitespace, a comment or a doctype. */
export function isBlank(node: ParsedNode): boolean {
  if (node.type === 'text') return !/[^ \t\n\r\f]/.test(node.value)
  return node.type === 'comment' || node.type === 'doctype'
}

/** Whether a name is spelt like a class (`Link`), and not like HTML in either case. */
export function isPascalCase(name: string): boolean {
  return isCapitalised(name) && name !== name.toUpperCase()
}
