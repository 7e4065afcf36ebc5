import { fault } from '../../../interpreter/errors/vugu-error.js'
import type { Content } from '../../../interpreter/vdom/content.js'
import { Teleport } from '../../../interpreter/vdom/wrappers.js'
import { namespaceWithin, type ContentNamespace } from '../browser/namespaces.js'
import { native } from '../browser/native.js'
import { Region } from './region.js'
import type { Stage } from './stage.js'
import { movesInPlace, nodesOf, type Span, type View } from './view.js'

/** The element that a selector means: in the app's shadow root if it is in one, else in its document. */
function select(selector: string, { target, document }: Stage): Element | null {
  const root = native(target).getRootNode() as ParentNode
  try {
    return native(root).querySelector(selector) ?? native(document).querySelector(selector)
  } catch {
    return null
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

  /** Brings the content to where it should be. */
  arrive(): void {
    const { span } = this
    const nodes = span ? nodesOf(span) : []
    const destination = this.#findDestination(nodes)
    if (span && destination === this.destination) return
    this.destination = destination
    const [parent, before] = destination ? [destination, null] : [this.last.parentNode!, this.last]

    const move = movesInPlace(parent) && span?.first.isConnected ? 'moveBefore' : 'insertBefore'
    for (const node of nodes) native(parent)[move](node, before)
    if (span) return
    const namespace = destination ? namespaceWithin(destination) : this.#namespace
    this.#region = Region.marked(this.#stage, namespace, parent, before)
    this.#region.set(this.#teleport.content)
  }

  /** To be called once its place has left. */
  release(): void {
    this.#stage.teleports.delete(this.first)
    if (this.destination && this.span) this.#region!.release()
  }

  #findDestination(own: readonly Node[]): Element | undefined {
    const { to, site } = this.#teleport
    if (to === null || to === undefined || to === false) return undefined
    const found = (typeof to === 'string' ? select(to, this.#stage) : to) as Element | null
    const isElement = found && native(found).nodeType === Node.ELEMENT_NODE
    const isUsable = isElement && !own.some((node) => native(node).contains(found))
    if (!isUsable && to !== this.#missing) {
      const what = typeof to === 'string' ? to : `this ${typeof to}`
      this.#stage.report(fault('missing-destination', site, what))
    }
    this.#missing = isUsable ? undefined : to
    return isUsable ? found : undefined
  }
}
