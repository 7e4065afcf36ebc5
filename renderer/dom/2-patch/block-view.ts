import { noChange, nothing } from 'lit-html'
import { Block, type Content } from '../../../interpreter/vdom/content.js'
import type { Namespace } from '../../../interpreter/vdom/html-names.js'
import { litTemplateFor, type LitTemplate, type Part } from '../1-prepare/lit-template.js'
import { directives } from '../3-bind/table.js'
import { region } from './region-directive.js'
import type { Stage } from './stage.js'
import type { View } from './view.js'

/** What to hand to lit for the value of a hole. */
function litValue(part: Part, value: unknown, stage: Stage, isFirst: boolean): unknown {
  switch (part.via) {
    case 'attribute':
      return value ?? nothing
    case 'event':
      return value
    case 'directive':
      return directives[part.binding.kind](value, part.binding, stage)
    default:
      // Most content is text that never changes, and then needs no directive.
      if (isFirst && value === null) return noChange
      if (isFirst && part.via === 'text' && typeof value !== 'object' && !part.isInert) return value
      return region(value as Content, part.namespace, stage, isFirst)
  }
}

export class BlockView implements View {
  readonly first: ChildNode
  readonly last: ChildNode
  readonly #stage: Stage
  readonly #template: LitTemplate
  readonly #instance: unknown
  #block: Block

  constructor(block: Block, stage: Stage, namespace: Namespace, parent: Node, before: Node | null) {
    const template = litTemplateFor(block.shape, namespace)
    const values = template.parts.map((part) =>
      litValue(part, block.values[part.hole], stage, true),
    )
    this.#stage = stage
    this.#template = template
    this.#block = block
    this.#instance = stage.create(template, values)

    const { container, marker } = stage
    this.first = marker.nextSibling!
    this.last = container.lastChild!
    if (this.first === this.last) parent.insertBefore(this.first, before)
    else {
      const nodes = document.createDocumentFragment()
      while (marker.nextSibling) nodes.append(marker.nextSibling)
      parent.insertBefore(nodes, before)
    }
  }

  update(block: Content): boolean {
    const old = this.#block
    if (block === old) return true
    if (!(block instanceof Block) || block.shape !== old.shape) return false
    this.#block = block
    const values = this.#template.parts.map((part) => {
      const value = block.values[part.hole]
      return Object.is(value, old.values[part.hole])
        ? noChange
        : litValue(part, value, this.#stage, false)
    })
    this.#stage.update(this.#instance, this.#template, values)
    return true
  }
}
