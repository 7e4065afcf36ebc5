import { cached } from '../../../interpreter/vdom/cached.js'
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
import { runCreate } from '../3-bind/callbacks.js'
import { ListenerSet } from '../browser/listening.js'
import { native } from '../browser/native.js'
import { changeAttributes } from '../browser/write-attribute.js'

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
    // What the page started with gives way as a whole. It may be this app's own static HTML.
    const replaced = [...this.#original].filter(([name]) => attributes.has(name))
    changeAttributes(element, this.#attributes ?? new Map(replaced), attributes)
    this.#attributes = attributes

    const listeners: Listener[] = []
    for (const [{ kind, name }, value] of open?.bindings ?? []) {
      const call = (): void => (value as ElementCallback)(element)
      if (kind === 'listener') listeners.push(value as Listener)
      else if (kind === 'property') Reflect.set(element, name, value)
      else if (kind === 'populate') stage.afterRender.push(call)
      else if (kind === 'create' && isFirst) runCreate(value as ElementCallback, element, stage)
    }
    this.#listeners.set([element], listeners)
  }

  release(): void {
    this.#listeners.stop()
    changeAttributes(this.element, this.#attributes, this.#original)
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
  readonly #html: Borrowed
  readonly #head: Borrowed
  readonly #body: Borrowed
  readonly #headRegion: Region
  readonly #bodyRegion: Region
  /** The page's own title and meta elements. Each gives way while the app has one of its kind. */
  #originals: Element[]
  #page?: Block

  constructor(readonly stage: Stage) {
    const { documentElement, head, body } = native(stage.document)
    this.#html = new Borrowed(documentElement)
    this.#head = new Borrowed(head)
    this.#body = new Borrowed(body)
    this.#originals = [...head.children].filter(roleOf)
    if (!stage.hydration) body.replaceChildren()
    this.#headRegion = Region.atStartOf(head, stage)
    this.#bodyRegion = new Region(stage, 'html', body)
    // Anything in the body by its first render is the work of `vg-js-create`.
    this.#bodyRegion.isNew = true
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
    // As in HTML, the tags of head and body may be left out.
    const forHead = nodes.filter((node) => isElement(node) && HEAD_NAMES.test(node.name))
    const rest = nodes.filter((node) => !forHead.includes(node))
    const inHead = head?.children ?? close(forHead)
    const inBody = body?.children ?? (forHead.length ? close(rest) : html.children)
    const { hydration } = stage
    if (hydration) {
      hydration.prepare(this.#headRegion, inHead, (head ?? html).shape!.site)
      hydration.prepare(this.#bodyRegion, inBody, (body ?? html).shape!.site)
      this.#originals = this.#originals.filter((element) => !hydration.kept.has(element))
    }
    this.#html.sync(html, stage)
    this.#head.sync(head, stage)
    this.#body.sync(body, stage)
    this.#headRegion.set(inHead)
    this.#bodyRegion.set(inBody)
    this.#bodyRegion.isNew = false
  }

  /** To be called once components in the head have rendered too. */
  dropDisplaced(): void {
    const head = this.#head.element
    const own = [...head.children].filter((element) => !this.#originals.includes(element))
    const roles = new Set(own.map(roleOf))
    for (const element of this.#originals) {
      if (roles.has(roleOf(element))) element.remove()
      else if (!element.isConnected) head.append(element)
    }
  }

  release(): void {
    this.#headRegion.release()
    this.#bodyRegion.release()
    this.#head.element.prepend(...this.#originals.filter(({ isConnected }) => !isConnected))
    for (const borrowed of [this.#html, this.#head, this.#body]) borrowed.release()
  }
}

/** Each element keeps one shape, or a render would replace its nodes. */
const ownShapes = new WeakMap<ShapeElement, Shape>()

function closeElement({ shape, children }: OpenElement): Block {
  const own = cached(ownShapes, shape!, () => ({ nodes: [shape!] }))
  return new Block(own, (children as Block).values)
}

function close(nodes: OpenNode[]): Content {
  return new List(nodes.map((node) => (isElement(node) ? closeElement(node) : node)))
}
