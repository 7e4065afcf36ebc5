import type { BuildEnv } from '../../../3-run/components/build-env.js'
import type { Coroutine } from '../../runtime/coroutines.js'
import { currentGoroutine, park, type Goroutine } from '../../runtime/goroutines.js'

/** A handler holds the lock for writing, and may yet ask for it, which in Vugu would never end. */
type Access = 'read' | 'write' | 'handle'

interface Writer {
  readonly goroutine: Goroutine
  readonly isHandler: boolean
  /** How often a handler has taken the lock that it holds. */
  repeats: number
  resumeRenders?: () => void
  timer?: ReturnType<typeof setInterval>
}

const PATIENCE_MS = 2000

/** The `sync.RWMutex` of an EventEnv. While it is held for writing, its app does not render. */
export class EventLock {
  #env?: BuildEnv
  #writer?: Writer
  #readers = 0
  readonly #waiting: [Goroutine, Access, Error | undefined][] = []
  #wantsRender = false

  /** @param onLost Told of a lock that its goroutine has ended with, and given where that was taken. */
  constructor(readonly onLost: (origin: Error) => void) {}

  /** Until it has an app, it only notes that a render is wanted. */
  serve(env: BuildEnv): void {
    this.#env = env
    if (this.#wantsRender) env.scheduler.request()
    this.#wantsRender = false
  }

  *take(access: Access): Coroutine<void> {
    const goroutine = currentGoroutine()
    if (this.#writer?.goroutine === goroutine && this.#writer.isHandler)
      return void this.#writer.repeats++
    const origin = access === 'write' ? new Error() : undefined
    if (this.#waiting.length === 0 && this.#admits(access))
      return this.#grant(goroutine, access, origin)
    this.#waiting.push([goroutine, access, origin])
    yield* park(access === 'read' ? 'sync.RWMutex.RLock' : 'sync.RWMutex.Lock')
  }

  /** Releasing what is not held is fatal in Vugu, and does nothing here. */
  release(access: 'read' | 'write'): void {
    const writer = this.#writer
    if (writer?.repeats && writer.goroutine === currentGoroutine()) writer.repeats--
    else if (access === 'write') this.#endWriting()
    else if (this.#readers > 0 && --this.#readers === 0) this.#admitNext()
  }

  /** Releases it if a goroutine still holds it, which has ended its handler or has panicked. */
  releaseFrom(goroutine: Goroutine): void {
    if (this.#writer?.goroutine === goroutine) this.#endWriting()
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
    return !this.#writer && (access === 'read' || this.#readers === 0)
  }

  #grant(goroutine: Goroutine, access: Access, origin?: Error): void {
    if (access === 'read') return void this.#readers++
    const resumeRenders = this.#env?.scheduler.hold()
    const writer: Writer = (this.#writer = {
      goroutine,
      isHandler: !origin,
      repeats: 0,
      resumeRenders,
    })
    if (!origin) return
    writer.timer = setInterval(() => {
      if (goroutine.scheduler.goroutines.has(goroutine)) return
      this.onLost(origin)
      this.#endWriting()
      this.requestRender()
    }, PATIENCE_MS)
    writer.timer.unref?.()
  }

  #endWriting(): void {
    const writer = this.#writer
    this.#writer = undefined
    clearInterval(writer?.timer)
    writer?.resumeRenders?.()
    this.#admitNext()
  }

  #admitNext(): void {
    while (this.#waiting.length > 0 && this.#admits(this.#waiting[0][1])) {
      const next = this.#waiting.shift()!
      this.#grant(...next)
      next[0].wake()
    }
  }
}
