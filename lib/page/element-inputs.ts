import { templateOf } from '../../interpreter/3-run/components/component-class.js'
import { convertLike, declaredFields, fieldFor } from '../../interpreter/3-run/components/fields.js'
import { outlineOf, warnIfUnknown } from '../../interpreter/3-run/components/unknown-inputs.js'
import type { Site } from '../../interpreter/errors/source-file.js'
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

/** For the script of each file, the names that the page has given its tags so far. */
const checked = new WeakMap<Site, Set<string>>()

/** The page has no position to give, so a warning points to the component's script. */
function warnOfUnknownNames(
  component: object,
  attributes: string[],
  slots: Iterable<string>,
): void {
  const script = templateOf(component)?.site
  if (!script) return
  const names = cached(checked, script, () => new Set())
  const check = (kind: 'text' | 'slot', name: string): void => {
    if (names.has(name)) return
    names.add(name)
    // A new site each time, since a site warns only once.
    warnIfUnknown({ kind, name, site: { ...script } }, outlineOf(component), true)
  }
  for (const name of attributes) check('text', name)
  for (const name of slots) check('slot', name)
}

/** What the page has given a custom element: attributes, properties and children. */
export class ElementInputs {
  /** The properties that were assigned, to give to the component when there is one. */
  readonly #properties = new Map<string, unknown>()
  /** Kept here, since the component's output replaces them. */
  #children: Node[] = []
  /** The nodes of each slot, as they are output. */
  slots: PageNodes[] = []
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
    const slots = slotsOf(this.#children)
    warnOfUnknownNames(component, element.getAttributeNames(), slots.keys())
    for (const name of element.getAttributeNames()) this.attributeChanged(name)
    for (const name of this.#declared) this.#forward(name)
    for (const [name, value] of this.#properties) this.#component[name] = value

    this.slots = []
    for (const [name, children] of slots) {
      const slot = new PageNodes(bracketed(children, element))
      this.slots.push(slot)
      const field = fieldFor(name, this.#declared, true) ?? name
      // The children may come from a site's users, and must not replace a method.
      if (this.#declared.includes(field) || !(field in component)) {
        this.#component[field] = slot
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
    if (text !== null) component[field] = convertLike(initial, text, component)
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
