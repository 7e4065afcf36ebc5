import type { Site } from '../../errors/source-file.js'
import { fault, type VuguError } from '../../errors/vugu-error.js'
import type { EventSource } from '../../vdom/event-source.js'
import { Locks } from './locks.js'

const MAX_CHAIN = 100
/** For this many microtasks after a pass that ran hooks, a request may be their doing. */
const AFTERMATH = 16

async function aftermath(): Promise<void> {
  for (let tick = 0; tick < AFTERMATH; tick++) await undefined
}

/** Decides when one app renders, and carries its faults out of the pass that met them. */
export class Scheduler {
  readonly locks = new Locks(() => this.#schedule())
  onError?: (error: VuguError) => void
  /** Told when the component that a fault was reported for has built again, or is gone. */
  onRecover?: (error: VuguError) => void
  /** Whether `unlockRender` has been called since the last build began. */
  wasUnlocked = false
  /**
   * Whether only the promise of a hook that runs in every pass asked for this one. Such a pass
   * ignores those promises, or an async `rendered` would render for ever.
   */
  isEcho = false
  /** Where the last request came from, and whether the current pass has run a user's hook. */
  requestSite?: Site
  ranHooks = false
  /** The root's script, where a fault that belongs to no component is shown. */
  rootSite?: Site
  /** Present once the app is shown in a page. */
  events?: EventSource
  /** The components whose event handlers are running, the innermost last. */
  readonly handling: { invalidate(): void }[] = []

  /** False where no render is going to come, or none before the hooks that would wait for it have settled. */
  willRender = true
  /** How many handlers have run. */
  handled = 0

  #onDue?: () => void
  #holds = 0
  #wanted?: 'render' | 'echo'
  #isScheduled = false
  #depth = 0
  #aftermaths = 0
  /** How many passes in a row have asked for another, and how the last one did. */
  #chain = 0
  #link?: 'direct' | 'suspected'
  #faults: VuguError[] = []
  /** Those who wait for the next pass, and for the one under way. */
  #waiting: (() => void)[] = []
  #served: (() => void)[] = []

  get isInPass(): boolean {
    return this.#depth > 0
  }

  /** Whether a render that was asked for now would have to wait for something else. */
  get isBlocked(): boolean {
    return !this.#onDue || this.locks.areHeld || this.#holds > 0
  }

  /** Sets what to call, whenever a render is wanted and neither a lock nor an event holds it. */
  set onDue(callback: (() => void) | undefined) {
    this.#onDue = callback
    this.#schedule()
  }

  request(isEcho = false): void {
    if (this.#depth) this.#link = 'direct'
    else if (this.#aftermaths) this.#link ??= 'suspected'
    this.events?.noteRequest()
    this.#wanted = isEcho && this.#wanted !== 'render' ? 'echo' : 'render'
    this.#schedule()
  }

  /** Holds renders back until the result is called. Unlike a lock, this may take its time. */
  hold(): () => void {
    this.#holds++
    return () => {
      this.#holds--
      this.#schedule()
    }
  }

  /** Renders at once what has been asked for, and what the running handlers have done so far. */
  flush(): void {
    if (this.#depth) return
    for (const component of this.handling) component.invalidate()
    this.#render()
  }

  /** Settles when the next pass is in the DOM. */
  whenRendered(): Promise<void> {
    return new Promise((resolve) => (this.willRender ? this.#waiting.push(resolve) : resolve()))
  }

  startBuild(): void {
    this.#wanted = this.#link = undefined
    this.ranHooks = this.wasUnlocked = false
    this.#served.push(...this.#waiting.splice(0))
  }

  /** Runs a step of a pass. Faults wait for its end, so that `onError` may change state. */
  inPass<Result>(step: () => Result): Result {
    this.#depth++
    try {
      return step()
    } finally {
      if (!--this.#depth) {
        for (const error of this.#faults.splice(0)) {
          this.report(error)
          // A fault that comes in every pass can keep a loop going through `onError`.
          if (this.#wanted) this.#link = 'direct'
        }
      }
    }
  }

  async finishRender(): Promise<void> {
    const served = this.#served.splice(0)
    if (this.ranHooks) {
      this.#aftermaths++
      await aftermath()
      this.#aftermaths--
    }
    // Only now, so that a loop around `await update(c)` is not taken for a runaway.
    for (const resolve of served) resolve()
  }

  report(error: VuguError): void {
    if (this.#depth) return void this.#faults.push(error)
    const { serial } = this.locks
    try {
      if (this.onError) this.onError(error)
      else console.error(`[vugu] ${error}`)
    } catch (thrown) {
      this.locks.releaseSince(serial)
      console.error(thrown)
    }
  }

  /** Takes over from the scheduler that a BuildEnv had before it met its renderer. */
  absorb(other: Scheduler): void {
    this.locks.absorb(other.locks)
    this.#waiting.push(...other.#waiting)
    this.#served.push(...other.#served)
    this.wasUnlocked ||= other.wasUnlocked
    if (other.#wanted) this.request()
  }

  stop(): void {
    this.willRender = false
    this.#onDue = undefined
    this.locks.releaseSince(0)
    this.#dropWaiters()
  }

  #dropWaiters(): void {
    for (const resolve of [...this.#served.splice(0), ...this.#waiting.splice(0)]) resolve()
  }

  #schedule(): void {
    if (this.#isScheduled || !this.#wanted || !this.#onDue) return
    this.#isScheduled = true
    // A loop of awaits can look like a runaway. Unlike one, it runs to its end during a pause.
    const pauses = this.#link === 'suspected' && this.#chain === MAX_CHAIN - 2
    const fire = (): void => this.#fire()
    if (pauses) setTimeout(fire)
    else void Promise.resolve().then(fire)
  }

  #fire(): void {
    this.#isScheduled = false
    if (this.#wanted && !this.events?.holds()) this.#render()
  }

  #render(): void {
    if (!this.#wanted || this.isBlocked) return
    this.isEcho = this.#wanted === 'echo'
    this.#chain = this.#link ? this.#chain + 1 : 0
    this.#wanted = this.#link = undefined
    if (this.#chain < MAX_CHAIN) this.#onDue!()
    else void this.#breakLoop()
  }

  /** Drops what `onError` and the last pass's hooks still ask for, which would start the loop again. */
  async #breakLoop(): Promise<void> {
    this.#isScheduled = true
    this.report(fault('render-loop', this.requestSite))
    await aftermath()
    this.#isScheduled = false
    this.#wanted = this.#link = undefined
    this.#dropWaiters()
  }
}
