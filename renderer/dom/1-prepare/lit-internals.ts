/**
 * All that we use of lit-html beyond its documented API, which is why its version is pinned.
 *
 * `html` reads a template with the browser's parser, which would move, add and drop elements, and
 * `render` gives each instance a part and marker comments of its own. So we hand lit templates in
 * the form that its own compiler makes, around nodes that we have built, and commit all instances
 * of an app through one part. That relies on:
 *
 * - the records for parts in a compiled template, and their count of elements and comments;
 * - the classes of parts, which lit exports for its compiler and its server renderer;
 * - an element part on a comment, to mark a hole. A child part would do, but in lit's development
 *   build it throws once other code has removed its comment, even if its value has not changed;
 * - a root part using its start node only to reach the parent that it inserts into;
 * - setting the committed value of a root part, to make it update another instance;
 * - setting the element of a part that has had no value, to bind nodes that lit has not cloned.
 */
import { noChange, nothing, type AttributePart, type ChildPart } from 'lit-html'
import {
  getCommittedValue,
  setChildPartValue,
  setCommittedValue,
} from 'lit-html/directive-helpers.js'
import { Directive, directive, PartType } from 'lit-html/directive.js'
import { _$LH as internals } from 'lit-html/private-ssr-support.js'
import { documentOf, native } from '../browser/native.js'

const PART_CLASSES = {
  attribute: internals.AttributePart,
  property: internals.PropertyPart,
  event: internals.EventPart,
}

/** One of lit's expressions. Without a `type`, it only takes a directive, and gives that its node. */
export interface LitPart {
  readonly node: Node
  readonly type?: keyof typeof PART_CLASSES
  readonly name?: string
}

export interface CompiledTemplate {
  readonly el: HTMLTemplateElement
  readonly parts: readonly { readonly index: number }[]
}

/** `parts` are in the order of their nodes. */
export function compileTemplate(
  el: HTMLTemplateElement,
  parts: readonly LitPart[],
): CompiledTemplate {
  const shown = NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_COMMENT
  const walker = documentOf(el.content).createTreeWalker(el.content, shown)
  let index = -1
  return {
    el,
    parts: parts.map(({ node, type, name }) => {
      for (; walker.currentNode !== node; index++) walker.nextNode()
      if (!type) return { type: PartType.ELEMENT, index }
      return { type: PartType.ATTRIBUTE, index, name, strings: ['', ''], ctor: PART_CLASSES[type] }
    }),
  }
}

class MovePart extends Directive {
  render(node: Node): unknown
  render(): unknown {
    return noChange
  }

  override update(part: AttributePart, [element]: [Node]): unknown {
    Object.assign(part, { element })
    // The node may have the attribute, so the next value has to be written even if it is none.
    if (part.constructor === PART_CLASSES.attribute) setCommittedValue(part)
    return noChange
  }
}

const movePart = directive(MovePart)

/** The one part through which an app creates and updates all its template instances. */
export class RootPart {
  /** The nodes of the latest instance, until they are placed. */
  nodes!: DocumentFragment
  readonly #part: ChildPart
  readonly #options: { creationScope: Pick<Document, 'importNode'> }

  constructor(document: Document) {
    const creationScope = native(document)
    // With a real comment to start at, lit would move each instance's nodes, and its view again.
    const start = {
      nextSibling: null,
      parentNode: { insertBefore: (nodes: DocumentFragment) => (this.nodes = nodes) },
    }
    this.#options = { creationScope: { importNode: creationScope.importNode.bind(document) } }
    this.#part = new internals.ChildPart(start as never, null, undefined, this.#options)
  }

  /** Updates lit's instance of a template, or creates and returns one if none is given. */
  commit(template: CompiledTemplate, values: unknown[], instance: unknown = nothing): unknown {
    const part = this.#part
    setCommittedValue(part, instance)
    const committed = getCommittedValue(setChildPartValue(part, { _$litType$: template, values }))
    setCommittedValue(part, nothing)
    return committed
  }

  /** An instance without values, whose parts are on the given nodes. */
  adopt(template: CompiledTemplate, nodes: readonly Node[]): unknown {
    // A real clone would load its images and construct its custom elements.
    const count = (template.parts.at(-1)?.index ?? -1) + 1
    const clone = new DocumentFragment()
    for (let index = 0; index < count; index++) clone.append(new Comment())
    const { creationScope } = this.#options
    this.#options.creationScope = { importNode: () => clone as never }
    const instance = this.commit(
      template,
      nodes.map((node) => movePart(node)),
    )
    this.#options.creationScope = creationScope
    return instance
  }
}
