import type { BuildEnv } from '../../../3-run/components/build-env.js'
import type { Coroutine } from '../../runtime/coroutines.js'
import { currentGoroutine, park, type Goroutine } from '../../runtime/goroutines.js'
import { watchForStall } from './stalls.js'

/** A handler holds the lock for writing, and may yet ask for it, which in Vugu would never end. */
type Access = 'read' | 'write' | 'handle'

interface Holder {
  readonly goroutine: Goroutine
  readonly access: Access
  /** Where it has asked for the lock, unless it is a handler. */
  readonly origin?: Error
  /** How often a handler has taken the lock that it holds. */
  repeats: number
  resumeRenders?: () => void
  timer?: ReturnType<typeof setInterval>
  stopWatching?: () => void
}

const PATIENCE_MS = 2000

/** Whether it has ended, and so have all that it has started and may have left the lock to. */
function isGone(goroutine: Goroutine): boolean {
  return ![...goroutine.scheduler.goroutines].some(
    (other) => other === goroutine || other.creator === goroutine.id,
  )
}

/** The `sync.RWMutex` of an EventEnv. While it is held for writing, its app does not render. */
export class EventLock {
  #env?: BuildEnv
  /** One writer, or any number of readers. */
  #holders: Holder[] = []
  readonly #waiting: Holder[] = []
  #wantsRender = false

  /** @param warn Told of a lock that is not released, and given where that was taken. */
  constructor(readonly warn: (code: 'go-lost-lock' | 'go-stalled-lock', origin: Error) => void) {}

  /** Until it has an app, it only notes that a render is wanted. */
  serve(env: BuildEnv): void {
    this.#env = env
    if (this.#wantsRender) env.scheduler.request()
    this.#wantsRender = false
  }

  /** Whether it could be taken without waiting. */
  isFreeFor(access: Access): boolean {
    return this.#waiting.length === 0 && this.#admits(access)
  }

  isWrittenBy(goroutine: Goroutine | undefined): boolean {
    return this.#holders.some((each) => each.goroutine === goroutine && each.access !== 'read')
  }

  *take(access: Access): Coroutine<void> {
    const goroutine = currentGoroutine()
    const [first] = this.#holders
    if (first?.goroutine === goroutine && first.access === 'handle') return void first.repeats++
    const holder = {
      goroutine,
      access,
      origin: access === 'handle' ? undefined : new Error(),
      repeats: 0,
    }
    if (this.isFreeFor(access)) return this.#grant(holder)
    this.#waiting.push(holder)
    yield* park(access === 'read' ? 'sync.RWMutex.RLock' : 'sync.RWMutex.Lock')
  }

  /** Releasing what is not held is fatal in Vugu, and does nothing here. */
  release(access: 'read' | 'write'): void {
    const own = this.#holders.find(({ goroutine }) => goroutine === currentGoroutine())
    if (own?.repeats) return void own.repeats--
    const holder = own ?? this.#holders[0]
    if (holder && (holder.access === 'read') === (access === 'read')) this.#drop(holder)
  }

  /** Releases what a goroutine still holds, which has ended its handler or has panicked. */
  releaseFrom(goroutine: Goroutine): void {
    for (const holder of this.#holders) if (holder.goroutine === goroutine) this.#drop(holder)
  }

  requestRender(): void {
    this.passModelsUp()
    if (this.#env) this.#env.scheduler.request()
    else this.#wantsRender = true
  }

  /** Nothing tells when Go assigns a field, so `vg-model` on a component has to look. */
  passModelsUp(): void {
    if (this.#env?.scheduler.isInPass) return
    for (const instance of this.#env?.pass?.outlets ?? [])
      instance.inputs?.fieldAssigned?.(instance)
  }

  #admits(access: Access): boolean {
    const [first] = this.#holders
    return !first || (access === 'read' && first.access === 'read')
  }

  #grant(holder: Holder): void {
    const { goroutine, access, origin } = holder
    this.#holders = [...this.#holders, holder]
    if (access !== 'read') holder.resumeRenders = this.#env?.scheduler.hold()
    if (!origin) return
    if (access === 'write')
      holder.stopWatching = watchForStall(() => this.warn('go-stalled-lock', origin))
    holder.timer = setInterval(() => {
      if (!isGone(goroutine)) return
      this.warn('go-lost-lock', origin)
      this.#drop(holder)
      this.requestRender()
    }, PATIENCE_MS)
    holder.timer.unref?.()
  }

  #drop(holder: Holder): void {
    this.#holders = this.#holders.filter((other) => other !== holder)
    clearInterval(holder.timer)
    holder.stopWatching?.()
    holder.resumeRenders?.()
    while (this.#waiting.length > 0 && this.#admits(this.#waiting[0].access)) {
      const next = this.#waiting.shift()!
      this.#grant(next)
      next.goroutine.wake()
    }
  }
}
