import { convertLike, declaredFields, fieldFor } from '../../interpreter/3-run/components/fields.js'
import { cached } from '../../interpreter/vdom/cached.js'
import { PageNodes } from '../../interpreter/vdom/content.js'
import type { Members } from '../../interpreter/vugu-spellings.js'
import { native } from '../../renderer/dom/browser/native.js'
import { bracketed, firstChildren } from './first-children.js'

/** The page's children of a custom element, by the slot that each is for. */
function slotsOf(nodes: Node[]): Map<string, Node[]> {
  const slots = new Map<string, Node[]>()
  for (const node of nodes) {
    const name = native(node as Element).getAttribute?.('slot') || 'DefaultSlot'
    cached(slots, name, () => []).push(node)
  }
  const isBlank = (node: Node): boolean =>
    native(node).nodeType === Node.COMMENT_NODE ||
    (native(node).nodeType === Node.TEXT_NODE && !node.nodeValue!.trim())
  if (slots.get('DefaultSlot')?.every(isBlank)) slots.delete('DefaultSlot')
  return slots
}

/** What the page has given a custom element: attributes, properties and children. */
export class ElementInputs {
  /** The properties that were assigned, to give to the component when there is one. */
  readonly #properties = new Map<string, unknown>()
  /** Kept here, since the component's output replaces them. */
  #children: Node[] = []
  /** The nodes of each slot, as they are output. */
  slots: Node[][] = []
  #component?: Members
  #declared: string[] = []
  /** The value that each field had before the page set it. */
  #initial = new Map<string, unknown>()

  constructor(readonly element: HTMLElement) {}

  /** `isNew` says that the element shows no component yet, so any children are the page's. */
  applyTo(component: object, isNew: boolean): void {
    const { element } = this
    if (isNew && element.hasChildNodes()) this.#children = firstChildren(element)
    this.#component = component as Members
    this.#declared = declaredFields(component)
    this.#initial = new Map()
    for (const name of element.getAttributeNames()) this.attributeChanged(name)
    for (const name of this.#declared) this.#forward(name)
    for (const [name, value] of this.#properties) this.#component[name] = value

    this.slots = []
    for (const [name, children] of slotsOf(this.#children)) {
      const nodes = bracketed(children, element)
      this.slots.push(nodes)
      const field = fieldFor(name, this.#declared, true) ?? name
      // The children may come from a site's users, and must not replace a method.
      if (this.#declared.includes(field) || !(field in component)) {
        this.#component[field] = new PageNodes(nodes)
      }
    }
  }

  /** `isLater` says that the change came after any property that was assigned. */
  attributeChanged(name: string, isLater?: boolean): void {
    const { element } = this
    const component = this.#component
    if (!component) return
    const field = fieldFor(name, this.#declared, true)
    if (!field) {
      const others = [...element.attributes].filter(
        (item) => !fieldFor(item.name, this.#declared, true),
      )
      component.AttrMap = Object.fromEntries(others.map((item) => [item.name, item.value]))
      return
    }
    if (isLater) this.#properties.delete(field)
    if (!this.#initial.has(field)) this.#initial.set(field, component[field])
    const initial = this.#initial.get(field)
    const text = element.getAttribute(name)
    if (text !== null) component[field] = convertLike(initial, text)
    else component[field] = typeof initial === 'boolean' ? false : initial
  }

  /** Makes a field a property of the element, keeping a value that was assigned before it could be. */
  #forward(name: string): void {
    const { element } = this
    const properties = this.#properties
    const own = Object.getOwnPropertyDescriptor(element, name)
    // A field called `remove` or `children` must not break the element. `title` and `value` may be taken.
    if (own?.get || isVital(name)) return
    if (own) properties.set(name, own.value)
    Object.defineProperty(element, name, {
      configurable: true,
      get: () => this.#component![name],
      set: (value) => properties.set(name, (this.#component![name] = value)),
    })
  }
}

function isVital(name: string): boolean {
  return (
    name !== 'id' && (name in Element.prototype || /^(style|dataset|focus|blur|click)$/.test(name))
  )
}
