import { faultFrom } from '../../../interpreter/errors/vugu-error.js'
import { Markup } from '../../../interpreter/vdom/markup.js'
import { trusted } from '../browser/trusted-types.js'
import { ElementDirective } from './element-directive.js'

function spelling(element: Element, name: string): string {
  if (name in element) return name
  for (const key in element) if (key.toLowerCase() === name.toLowerCase()) return key
  // The accessors of a custom element's class are not enumerable.
  const keys = Object.getOwnPropertyNames(Object.getPrototypeOf(element))
  return keys.find((key) => key.toLowerCase() === name.toLowerCase()) ?? name
}

export class Property extends ElementDirective<unknown> {
  #name?: string
  #markup?: string

  protected apply(value: unknown): void {
    const { name, anyCase, site } = this.binding
    this.#name ??= anyCase ? spelling(this.node, name) : name
    const markup = value instanceof Markup ? value.HTML() : undefined
    if (markup !== undefined && markup === this.#markup) return
    this.#markup = markup

    const isParsed = /^(innerHTML|outerHTML|srcdoc)$/.test(this.#name)
    const element = this.node as unknown as Record<string, unknown>
    try {
      element[this.#name] = isParsed ? trusted('createHTML', markup ?? '') : value
    } catch (thrown) {
      this.stage.report(faultFrom(thrown, 'render-failed', site))
    }
  }
}
