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
 * - setting the committed value of a root part, to make it update another instance.
 */
import { nothing, type ChildPart } from 'lit-html'
import {
  getCommittedValue,
  setChildPartValue,
  setCommittedValue,
} from 'lit-html/directive-helpers.js'
import { PartType } from 'lit-html/directive.js'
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

export type CompiledTemplate = object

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

/** The one part through which an app creates and updates all its template instances. */
export class RootPart {
  /** The nodes of a new instance follow this, in a fragment, until they are placed. */
  readonly marker: Node
  readonly #part: ChildPart

  constructor(document: Document) {
    const creationScope = native(document)
    this.marker = creationScope
      .createDocumentFragment()
      .appendChild(creationScope.createComment(''))
    const options = { creationScope: { importNode: creationScope.importNode.bind(document) } }
    this.#part = new internals.ChildPart(this.marker as ChildNode, null, undefined, options)
  }

  /** Updates lit's instance of a template, or creates one if none is given, and returns it. */
  commit(template: CompiledTemplate, values: unknown[], instance: unknown = nothing): unknown {
    const part = this.#part
    setCommittedValue(part, instance)
    const committed = getCommittedValue(setChildPartValue(part, { _$litType$: template, values }))
    setCommittedValue(part, nothing)
    return committed
  }
}
