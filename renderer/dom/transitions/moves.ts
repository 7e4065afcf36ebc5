import { native, windowOf } from '../browser/native.js'
import type { Choreography } from './motion.js'
import { Player } from './player.js'

const boxOf = (element: Element): DOMRect | undefined => native(element).getClientRects()[0]

/** Slides rows from where they stood to where a change has put them. */
export class Moves {
  readonly #player = new Player()
  readonly #parents = new Set<ParentNode>()
  readonly #before = new Map<HTMLElement, DOMRect | undefined>()

  constructor(readonly kinds: ReadonlyMap<Element, Choreography>) {}

  /** Notes where the children of `parent` are seen, which may be halfway through an earlier slide. */
  note(parent: ParentNode): void {
    if (this.#parents.has(parent)) return
    this.#parents.add(parent)
    for (const child of native(parent).children as Iterable<HTMLElement>) {
      if (this.kinds.has(child)) this.#before.set(child, boxOf(child))
    }
  }

  /** The same for a change outside a render. All those of one frame slide together. */
  noteForFrame(parent: ParentNode): void {
    if (!this.#parents.size) windowOf(parent).requestAnimationFrame(() => this.play())
    this.note(parent)
  }

  play(): void {
    if (!this.#parents.size) return
    const rows = [...this.#before].filter(([row]) => this.kinds.has(row))
    this.#before.clear()
    this.#parents.clear()
    for (const [row] of rows) this.#player.finish(row)
    const boxes = rows.map(([row]) => boxOf(row))
    rows.forEach(([row, before], index) => {
      const now = boxes[index]
      if (!before || !now) return
      const from = { x: before.x - now.x, y: before.y - now.y }
      if (Math.hypot(from.x, from.y) >= 1)
        this.#player.add(row, this.kinds.get(row)!.move(row, from))
    })
    this.#player.play()
  }

  stop(): void {
    this.#player.finishAll()
  }
}
