import { fault } from '../../../interpreter/errors/vugu-error.js'
import type { Content } from '../../../interpreter/vdom/content.js'
import { Teleport } from '../../../interpreter/vdom/wrappers.js'
import { addGuest, removeGuest } from '../browser/guests.js'
import { moveNodes } from '../browser/moving.js'
import { namespaceWithin, type ContentNamespace } from '../browser/namespaces.js'
import { isElementNode, native } from '../browser/native.js'
import { FoundTeleport, type Spot } from './found.js'
import { Region } from './region.js'
import type { Stage } from './stage.js'
import { nodesOf, type Span, type View } from './view.js'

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
  readonly first: Comment
  readonly last: Comment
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
    spot: Spot<FoundTeleport>,
  ) {
    this.#teleport = teleport
    this.#stage = stage
    this.#namespace = namespace
    if (spot instanceof FoundTeleport) {
      this.first = spot.first
      this.last = spot.last
      this.#region = new Region(stage, namespace, null, spot.start, spot.end)
      this.#region.found = spot
    } else {
      this.first = native(parent).insertBefore(new Comment(), spot)
      this.last = native(parent).insertBefore(new Comment(), spot)
    }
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
    if (this.#region!.found) this.#region!.set(this.#teleport.content)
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
    if (!found || !isElementNode(found)) return undefined
    return own.some((node) => native(node).contains(found)) ? undefined : found
  }

  /** Without `nodes`, or where they would be of another namespace, it makes them. */
  #moveTo(destination: Element | undefined, nodes: readonly ChildNode[]): void {
    const [parent, before] = destination ? [destination, null] : [this.last.parentNode!, this.last]
    const namespace = destination ? namespaceWithin(destination) : this.#namespace
    const [first] = nodes
    this.destination = destination
    if (first) removeGuest(first)
    if (first && namespace === this.#region!.namespace) moveNodes(nodes, parent, before)
    else {
      if (first) this.#region!.release()
      this.#region = Region.marked(this.#stage, namespace, parent, before)
      this.#region.set(this.#teleport.content)
    }
    if (destination) addGuest(this.#region!.start!)
  }
}
