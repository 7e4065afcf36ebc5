// `vg-model` on the controls of a form.
import { attributeOf, type ParsedAttribute, type ParsedNode } from '../../../1-read/nodes.js'
import type { Site } from '../../../errors/source-file.js'
import { isInterface } from '../../2-check/types/predicates.js'
import { underlying, type Type } from '../../2-check/types/types.js'

const holds = (attributes: ParsedAttribute[], { offset }: Site): boolean =>
  attributes.some(({ start, end }) => start <= offset && offset < end)

export class Controls {
  readonly #models: ParsedAttribute[] = []
  readonly #choices: ParsedAttribute[] = []

  constructor(markup: readonly ParsedNode[]) {
    this.#gather(markup, false)
  }

  /** Whether the code is that of a control's `vg-model`, and not of a component's. */
  isModel(site: Site): boolean {
    return holds(this.#models, site)
  }

  /** Whether the code is the `:value` of an option, a radio button or a checkbox that a model may get. */
  isChoice(site: Site): boolean {
    return holds(this.#choices, site)
  }

  #gather(nodes: readonly ParsedNode[], isInModel: boolean): void {
    for (const node of nodes) {
      if (node.type !== 'element') continue
      const model =
        /^(input|textarea|select)$/i.test(node.name) &&
        node.attributes.find(({ name }) => /^vg-model\b/i.test(name))
      const value = attributeOf(node, ':value')
      if (model) this.#models.push(model)
      if (value && (model || (isInModel && /^option$/i.test(node.name)))) this.#choices.push(value)
      this.#gather(node.children, isInModel || Boolean(model))
    }
  }
}

/** Whether what a user enters can be stored in it. */
export function fitsControl(type: Type): boolean {
  const contents = underlying(type)
  const item = contents.kind === 'slice' ? contents.element : contents
  return underlying(item).kind === 'basic' || isInterface(item)
}
