import { Block, List, type Content } from '../../../interpreter/vdom/content.js'
import {
  isElement,
  openContent,
  openElement,
  type OpenElement,
  type OpenNode,
} from '../../../interpreter/vdom/open.js'
import type {
  ElementCallback,
  Listener,
  Shape,
  ShapeElement,
} from '../../../interpreter/vdom/shape.js'
import { Region } from '../2-patch/region.js'
import type { Stage } from '../2-patch/stage.js'
import { ListenerSet } from '../browser/listening.js'
import { writeAttributes } from '../browser/write-attribute.js'

const HEAD_NAMES = /^(head|title|meta|base)$/

/** `html`, `head` or `body`. The page keeps the element, and lends it to the app. */
class Borrowed {
  readonly #listeners = new ListenerSet()
  readonly #original: Map<string, string>
  #attributes?: ReadonlyMap<string, string>

  constructor(readonly element: Element) {
    this.#original = new Map(Array.from(element.attributes, ({ name, value }) => [name, value]))
  }

  sync(open: OpenElement | undefined, stage: Stage): void {
    const { element } = this
    const isFirst = !this.#attributes
    const attributes = open?.attributes ?? new Map<string, string>()
    writeAttributes(element, this.#attributes, attributes)
    this.#attributes = attributes

    const listeners: Listener[] = []
    for (const [{ kind, name }, value] of open?.bindings ?? []) {
      const call = (): void => (value as ElementCallback)(element)
      if (kind === 'listener') listeners.push(value as Listener)
      else if (kind === 'property') Reflect.set(element, name, value)
      else if (kind === 'populate') stage.afterRender.push(call)
      else if (kind === 'create' && isFirst) call()
    }
    this.#listeners.set([element], listeners)
  }

  release(): void {
    this.#listeners.stop()
    writeAttributes(this.element, this.#attributes, this.#original)
  }
}

/** What two elements in the head have in common if only one of them can count. */
function roleOf(element: Element): string {
  if (element.localName !== 'meta')
    return /^(title|base)$/.test(element.localName) ? element.localName : ''
  const key = ['name', 'property', 'http-equiv', 'itemprop'].find((name) =>
    element.hasAttribute(name),
  )
  return key ? `${key} ${element.getAttribute(key)}` : 'charset'
}

/** Whether the output of a root is an `<html>` element. */
export function isPage(content: Content): content is Block {
  const first = content instanceof Block && content.shape.nodes[0]
  return typeof first === 'object' && first.name === 'html'
}

/** Shows a root that starts with `<html>`. */
export class WholePage {
  readonly #html = new Borrowed(document.documentElement)
  readonly #head = new Borrowed(document.head)
  readonly #body = new Borrowed(document.body)
  readonly #headRegion: Region
  readonly #bodyRegion: Region
  /** The page's own title and meta elements. Each gives way while the app has one of its kind. */
  readonly #originals = [...document.head.children].filter(roleOf)
  #page?: Block

  constructor(readonly stage: Stage) {
    const [start, end] = [document.createComment(''), document.createComment('')]
    document.head.prepend(start, end)
    document.body.replaceChildren()
    this.#headRegion = new Region(stage, 'html', null, start, end)
    this.#bodyRegion = new Region(stage, 'html', document.body)
  }

  sync(page: Block): void {
    if (page === this.#page) return
    this.#page = page
    const { stage } = this
    const html = openElement(page.shape.nodes[0] as ShapeElement, page.values)
    const nodes = openContent(html.children)
    const [head, body] = ['head', 'body'].map((name) =>
      nodes.filter(isElement).find((node) => node.name === name),
    )
    this.#html.sync(html, stage)
    this.#head.sync(head, stage)
    this.#body.sync(body, stage)
    // As in HTML, the tags of head and body may be left out.
    const forHead = nodes.filter((node) => isElement(node) && HEAD_NAMES.test(node.name))
    const rest = nodes.filter((node) => !forHead.includes(node))
    this.#headRegion.set(head?.children ?? close(forHead))
    this.#bodyRegion.set(body?.children ?? (forHead.length ? close(rest) : html.children))
  }

  /** To be called once components in the head have rendered too. */
  dropDisplaced(): void {
    const own = [...document.head.children].filter((element) => !this.#originals.includes(element))
    const roles = new Set(own.map(roleOf))
    for (const element of this.#originals) {
      if (roles.has(roleOf(element))) element.remove()
      else if (!element.isConnected) document.head.append(element)
    }
  }

  release(): void {
    const { start, end } = this.#headRegion
    this.#headRegion.clear()
    this.#bodyRegion.clear()
    for (const marker of [start, end] as Comment[]) marker.remove()
    document.head.prepend(...this.#originals.filter(({ isConnected }) => !isConnected))
    for (const borrowed of [this.#html, this.#head, this.#body]) borrowed.release()
  }
}

/** Each element keeps one shape, or a render would replace its nodes. */
const ownShapes = new WeakMap<ShapeElement, Shape>()

function closeElement({ shape, children }: OpenElement): Block {
  if (!ownShapes.has(shape!)) ownShapes.set(shape!, { nodes: [shape!] })
  return new Block(ownShapes.get(shape!)!, (children as Block).values)
}

function close(nodes: OpenNode[]): Content {
  return new List(nodes.map((node) => (isElement(node) ? closeElement(node) : node)))
}
