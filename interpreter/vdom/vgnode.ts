import { addVuguMethods } from '../vugu-spellings.js'
import type { Markup } from './markup.js'

/** The kinds of node, with Vugu's numbers. */
export const VGNodeType = {
  ErrorNode: 0,
  TextNode: 1,
  DocumentNode: 2,
  ElementNode: 3,
  CommentNode: 4,
  DoctypeNode: 5,
} as const

export type VGNodeType = (typeof VGNodeType)[keyof typeof VGNodeType]

export interface VGAttribute {
  key: string
  val: string | Markup
  /** A prefix, such as `xlink`. */
  namespace?: string
}

export interface VGProperty {
  key: string
  val: unknown
}

export interface DOMEventHandlerSpec {
  eventType: string
  func(event: Event): unknown
  capture?: boolean
  passive?: boolean
}

type Fields = 'type' | 'data' | 'namespace' | 'attr' | 'prop' | 'innerHTML' | 'component' | 'key'

/**
 * A node of the virtual DOM.
 *
 * @example
 * const p = new VGNode({ type: VGNodeType.ElementNode, data: 'p' })
 * p.appendChild(new VGNode({ type: VGNodeType.TextNode, data: 'Hello' }))
 */
export class VGNode {
  parent: VGNode | null = null
  firstChild: VGNode | null = null
  lastChild: VGNode | null = null
  prevSibling: VGNode | null = null
  nextSibling: VGNode | null = null

  type: VGNodeType = VGNodeType.ElementNode
  /** The name of an element, or the text of a text node or a comment. */
  data = ''
  /** `svg` or `math`. Empty, the element takes its namespace from where it lands. */
  namespace = ''
  attr: VGAttribute[] = []
  prop: VGProperty[] = []
  domEventHandlerSpecList: DOMEventHandlerSpec[] = []
  /** Trusted markup that stands in for the children; on a node with no name, for the node. */
  innerHTML: string | null = null
  /** A component whose output stands in for this node. */
  component: object | null = null
  /** Keeps the node's DOM when its siblings are reordered. */
  key: unknown = undefined

  constructor(fields?: Partial<Pick<VGNode, Fields | 'domEventHandlerSpecList'>>) {
    Object.assign(this, fields)
  }

  appendChild(child: VGNode): void {
    this.insertBefore(child, null)
  }

  /** Inserts `child` before `next`, or at the end if that is null. */
  insertBefore(child: VGNode, next: VGNode | null): void {
    if (child.parent || child.prevSibling || child.nextSibling) {
      throw new Error('The node to insert is still attached: remove it first.')
    }
    if (next) this.#assertChild(next)
    child.parent = this
    this.#link(next ? next.prevSibling : this.lastChild, child)
    this.#link(child, next ?? null)
  }

  removeChild(child: VGNode): void {
    this.#assertChild(child)
    this.#link(child.prevSibling, child.nextSibling)
    child.parent = child.prevSibling = child.nextSibling = null
  }

  /** Visits this node and all below it, parents first. An Error that `visit` returns ends the walk. */
  walk(visit: (node: VGNode) => unknown): Error | undefined {
    const result = visit(this)
    if (result instanceof Error) return result
    for (let child = this.firstChild; child;) {
      const next: VGNode | null = child.nextSibling
      const error = child.walk(visit)
      if (error) return error
      child = child.parent === this ? child.nextSibling : next
    }
  }

  #assertChild(node: VGNode): void {
    if (node.parent !== this) throw new Error('That node is not a child of this one.')
  }

  #link(left: VGNode | null, right: VGNode | null): void {
    if (left) left.nextSibling = right
    else this.firstChild = right
    if (right) right.prevSibling = left
    else this.lastChild = left
  }
}

addVuguMethods(VGNode.prototype, 'appendChild insertBefore removeChild walk')

export function childrenOf(node: VGNode): VGNode[] {
  const children: VGNode[] = []
  for (let child = node.firstChild; child; child = child.nextSibling) children.push(child)
  return children
}
