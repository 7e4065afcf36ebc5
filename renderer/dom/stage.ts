import { html, nothing, render, type ChildPart } from 'lit-html'
import {
  getCommittedValue,
  setChildPartValue,
  setCommittedValue,
} from 'lit-html/directive-helpers.js'
import type { VuguError } from '../../interpreter/errors/vugu-error.js'
import type { Effects } from './effects.js'
import type { LitTemplate } from './lit-template.js'

/**
 * The one lit part through which an app creates and updates all its template instances. Views keep
 * the instances and place the nodes, so a row needs no part and no marker comment of its own.
 */
export class Stage {
  /** Where the nodes of a new instance are, until they are placed. */
  readonly container = document.createDocumentFragment()
  /** Calls to make once the render is over. */
  readonly afterRender: (() => void)[] = []
  /** How many views are being created or updated, one inside the other. */
  depth = 0
  readonly #part: ChildPart
  #cloning?: LitTemplate

  constructor(
    readonly effects: Effects,
    readonly report: (error: VuguError) => void,
  ) {
    const importNode = (): Node => document.importNode(this.#cloning!.prototype, true)
    this.#part = render(nothing, this.container, { creationScope: { importNode } })
  }

  /** Returns lit's instance. Its nodes follow the first one in `container`. */
  create(template: LitTemplate, values: unknown[]): unknown {
    this.#cloning = template
    return this.update(nothing, template, values)
  }

  update(instance: unknown, { strings }: LitTemplate, values: unknown[]): unknown {
    const part = this.#part
    const result = html(strings)
    result.values = values
    this.depth++
    setCommittedValue(part, instance)
    const committed = getCommittedValue(setChildPartValue(part, result))
    setCommittedValue(part, nothing)
    this.depth--
    return committed
  }
}
