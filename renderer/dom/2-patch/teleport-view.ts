import { fault } from '../../../interpreter/errors/vugu-error.js'
import type { Content } from '../../../interpreter/vdom/content.js'
import { Teleport } from '../../../interpreter/vdom/wrappers.js'
import { addGuest, removeGuest } from '../browser/guests.js'
import { namespaceWithin, type ContentNamespace } from '../browser/namespaces.js'
import { native } from '../browser/native.js'
import { Region } from './region.js'
import type { Stage } from './stage.js'
import { movesInPlace, nodesOf, type Span, type View } from './view.js'

/** The element that a selector means: in the app's shadow root if it is in one, else in its document. */
function select(selector: string, { target, document, transitions }: Stage): Element | undefined {
  const inside = (root: ParentNode): Element | undefined =>
    [...native(root).querySelectorAll(selector)].find((found) => !transitions.isInGhost(found))
  try {
    return inside(native(target).getRootNode() as ParentNode) ?? inside(document)
  } catch {
    return undefined
  }
}

/**
 * `<vg-teleport>`. Two comments keep its place. The content is made when the rest of the render is in
 * the DOM, as its destination may be part of that.
 */
export class TeleportView implements View {
  readonly first = new Comment()
  readonly last = new Comment()
  /** Absent while the content is in place. */
  destination?: Element
  readonly #stage: Stage
  readonly #namespace: ContentNamespace
  #teleport: Teleport
  #region?: Region
  /** The `to` that has been reported as leading nowhere. */
  #missing: unknown

  constructor(
    teleport: Teleport,
    stage: Stage,
    namespace: ContentNamespace,
    parent: Node,
    before: Node | null,
  ) {
    this.#teleport = teleport
    this.#stage = stage
    this.#namespace = namespace
    for (const marker of [this.first, this.last]) native(parent).insertBefore(marker, before)
    stage.teleports.set(this.first, this)
  }

  /** The nodes of its content, with a comment at each end. Other code may have emptied the destination. */
  get span(): Span | undefined {
    const { start, end } = this.#region ?? {}
    const isWhole = start?.parentNode && start.parentNode === end!.parentNode
    return isWhole ? { first: start as Comment, last: end as Comment } : undefined
  }

  update(teleport: Content): boolean {
    if (!(teleport instanceof Teleport) || teleport.site !== this.#teleport.site) return false
    this.#teleport = teleport
    if (this.span) this.#region!.set(teleport.content)
    return true
  }

  /** Brings the content to where it should be. If that is not there yet and it may wait, it is false. */
  arrive(mayWait: boolean): boolean {
    const { to, site } = this.#teleport
    const { span } = this
    const nodes = span ? nodesOf(span) : []
    const destination = this.#findDestination(nodes)
    const isMissing = !destination && to !== null && to !== undefined && to !== false
    if (isMissing && mayWait) return false
    if (isMissing && to !== this.#missing) {
      const what = typeof to === 'string' ? to : `this ${typeof to}`
      this.#stage.report(fault('missing-destination', site, what))
    }
    this.#missing = isMissing ? to : undefined
    if (!span || destination !== this.destination) this.#moveTo(destination, nodes)
    return true
  }

  /** To be called once its place has left. */
  release(): void {
    this.#stage.teleports.delete(this.first)
    if (!this.destination || !this.span) return
    removeGuest(this.span.first)
    this.#region!.release()
  }

  #findDestination(own: readonly Node[]): Element | undefined {
    const { to } = this.#teleport
    const found = (typeof to === 'string' ? select(to, this.#stage) : to) as Element | undefined
    if (!found || native(found).nodeType !== Node.ELEMENT_NODE) return undefined
    return own.some((node) => native(node).contains(found)) ? undefined : found
  }

  /** Without `nodes`, it makes them. */
  #moveTo(destination: Element | undefined, nodes: readonly ChildNode[]): void {
    const [parent, before] = destination ? [destination, null] : [this.last.parentNode!, this.last]
    const [first] = nodes
    this.destination = destination
    if (first) {
      removeGuest(first)
      const move = movesInPlace(parent) && first.isConnected ? 'moveBefore' : 'insertBefore'
      for (const node of nodes) native(parent)[move](node, before)
    } else {
      const namespace = destination ? namespaceWithin(destination) : this.#namespace
      this.#region = Region.marked(this.#stage, namespace, parent, before)
      this.#region.set(this.#teleport.content)
    }
    if (destination) addGuest(this.#region!.start!)
  }
}
