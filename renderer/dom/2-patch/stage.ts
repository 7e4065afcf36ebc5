import { html, nothing, render, type ChildPart } from 'lit-html'
import {
  getCommittedValue,
  setChildPartValue,
  setCommittedValue,
} from 'lit-html/directive-helpers.js'
import type { VuguError } from '../../../interpreter/errors/vugu-error.js'
import type { Content } from '../../../interpreter/vdom/content.js'
import type { LitTemplate } from '../1-prepare/lit-template.js'
import type { Effects } from '../3-bind/effects.js'
import type { Region } from './region.js'

const MAX_DEPTH = 50

/**
 * The one lit part through which an app creates and updates all its template instances. Views keep
 * the instances and place the nodes, so a row needs no part and no marker comment of its own.
 */
export class Stage {
  /** Where the nodes of a new instance are, until they are placed. */
  readonly container = document.createDocumentFragment()
  readonly marker: Node
  /** Calls to make once the render is over. */
  readonly afterRender: (() => void)[] = []
  readonly #part: ChildPart
  #cloning?: LitTemplate
  /** How many instances are being created or updated, one inside the other. */
  #depth = 0
  readonly #postponed: [Region, Content][] = []

  constructor(
    readonly effects: Effects,
    readonly report: (error: VuguError) => void,
  ) {
    const importNode = (): Node => document.importNode(this.#cloning!.prototype, true)
    this.#part = render(nothing, this.container, { creationScope: { importNode } })
    this.marker = this.#part.startNode!
  }

  /** Sets the content of a region: at once, or in `catchUp` if the call stack is getting long. */
  fill(region: Region, content: Content): void {
    if (this.#depth < MAX_DEPTH) region.set(content)
    else this.#postponed.push([region, content])
  }

  catchUp(): void {
    for (let next; (next = this.#postponed.shift());) next[0].set(next[1])
  }

  /** Returns lit's instance. Its nodes follow `marker` in `container`. */
  create(template: LitTemplate, values: unknown[]): unknown {
    this.#cloning = template
    return this.update(nothing, template, values)
  }

  update(instance: unknown, { strings }: LitTemplate, values: unknown[]): unknown {
    const part = this.#part
    const result = html(strings)
    result.values = values
    this.#depth++
    setCommittedValue(part, instance)
    const committed = getCommittedValue(setChildPartValue(part, result))
    setCommittedValue(part, nothing)
    this.#depth--
    return committed
  }
}
