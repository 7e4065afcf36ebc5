import { documentOf, native } from '../browser/native.js'
import type { Motion } from './motion.js'

interface Run {
  readonly motion: Motion
  readonly onEnd?: () => void
}

/** Plays at most one motion on each element. They start together, so that one layout serves all. */
export class Player {
  readonly #runs = new Map<HTMLElement, Run>()
  readonly #new = new Map<HTMLElement, Run>()

  /** Counts the element's motion as ended, and gives it to the one that takes over to stop. */
  interrupt(element: HTMLElement): Motion | undefined {
    const run = this.#runs.get(element)
    this.#runs.delete(element)
    this.#new.delete(element)
    run?.onEnd?.()
    return run?.motion
  }

  add(element: HTMLElement, motion: Motion, onEnd?: () => void): void {
    const run = { motion, onEnd }
    this.#runs.set(element, run)
    this.#new.set(element, run)
  }

  /** Starts those that were added. In a hidden tab, no frames come to drive them. */
  play(): void {
    if (!this.#new.size) return
    const runs = [...this.#new]
    this.#new.clear()
    for (const [element, { motion }] of runs) if (motion.release) native(element).getClientRects()
    for (const [, { motion }] of runs) motion.release?.()
    const ends = runs.map(([element, { motion }]) =>
      native(documentOf(element)).hidden ? undefined : motion.play(),
    )
    runs.forEach(([element, run], index) => {
      const end = (): unknown => this.#runs.get(element) === run && this.finish(element)
      if (!ends[index]?.then(end)) end()
    })
  }

  /** Takes an element's motion to its end at once. */
  finish(element: HTMLElement): void {
    this.interrupt(element)?.stop()
  }

  finishAll(): void {
    for (const element of this.#runs.keys()) this.finish(element)
  }
}
