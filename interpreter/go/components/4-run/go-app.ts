import type { Instance } from '../../../3-run/components/instance.js'
import type { Read } from '../../../3-run/markup/code.js'
import type { Scope } from '../../../3-run/markup/scope.js'
import type { Site } from '../../../errors/source-file.js'
import { VuguError } from '../../../errors/vugu-error.js'
import type { Members } from '../../../vugu-spellings.js'
import { goFault } from '../../errors/fault.js'
import { toRef } from '../../packages/syscall/js/index.js'
import { complete, isCoroutine, type Coroutine } from '../../runtime/coroutines.js'
import { currentGoroutine, Goroutine, switchTo } from '../../runtime/goroutines.js'
import type { Interface } from '../../runtime/interfaces.js'
import { ProgramExit } from '../../runtime/panics.js'
import type { Scheduler } from '../../runtime/scheduler.js'
import type { Dialect } from '../1-gather/dialect.js'
import type { Piece } from '../2-check/piece.js'
import type { Library } from '../3-emit/library.js'
import type { AppHost, Core } from '../core.js'
import { Classes } from './classes.js'
import { Crossing } from './crossing.js'
import { Environments } from './environments.js'
import { EventLock } from './event-lock.js'
import { EventRecord } from './event-record.js'
import { isPause, journalStep, type Outcome } from './journal.js'
import { faultOfCrash, siteIn } from './panic-fault.js'
import { Renderer } from './renderer.js'
import { watchForStall } from './stalls.js'
import { Task } from './task.js'

/** A program with components, and the ways in which the library calls its Go. */
export class GoApp {
  readonly core: Core
  readonly classes: Classes = new Classes(this)
  readonly crossing: Crossing = new Crossing(this)
  readonly environments: Environments = new Environments(this)
  /** These are known once it has been translated. */
  readonly library = {} as Library
  markupCanBlock = false
  /** Whether the fault that has ended the program has been reported. */
  hasToldOfExit = false
  scheduler!: Scheduler
  /** Stands for the library, in Go that is known not to wait. */
  #goroutine!: Goroutine
  /** The locks that each goroutine may hold. They last as long as their apps. */
  readonly #locks = new Set<WeakRef<EventLock>>()

  constructor(
    readonly host: AppHost,
    readonly dialect: Dialect,
  ) {
    this.core = host.core
  }

  runOn(scheduler: Scheduler, survivesPanics: boolean): void {
    this.scheduler = scheduler
    this.#goroutine = new Goroutine(scheduler, 0, () => {})
    scheduler.app = this
    if (!survivesPanics) return
    scheduler.onCrash = (thrown, goroutine) => {
      this.hasToldOfExit ||= goroutine.id === 1
      this.host.report(this.explain(thrown))
      this.#releaseLocks(goroutine)
    }
  }

  newRenderer(keepsBox: boolean): Renderer {
    return new Renderer(this, keepsBox)
  }

  newLock(): EventLock {
    const lock = new EventLock((code, { stack = '' }) =>
      this.host.warn(goFault(code, siteIn(this.scheduler.readFrames(stack)))),
    )
    this.#locks.add(new WeakRef(lock))
    return lock
  }

  /** The fault for what Go has thrown. `site` is for one whose stack does not tell. */
  explain(thrown: unknown, site?: Site): VuguError {
    if (thrown instanceof VuguError)
      return thrown.file || !site ? thrown : new VuguError(thrown.code, thrown.message, site)
    if (!(thrown instanceof ProgramExit)) return faultOfCrash(thrown, this.scheduler, site)
    this.hasToldOfExit = true
    this.scheduler.exit(thrown.code)
    return goFault('go-exited', site, thrown.code, this.host.lastError ?? '')
  }

  /** Calls Go that does not wait. */
  call<Result>(site: Site | undefined, start: () => Result): Result {
    const outer = switchTo(this.#goroutine)
    try {
      return start()
    } catch (thrown) {
      throw this.explain(thrown, site)
    } finally {
      switchTo(outer)
    }
  }

  /** Calls Go that may wait, and gives its result or a promise of that. */
  task(start: () => unknown): unknown {
    return this.#start(start).eventually
  }

  /** The same for Go that nothing waits for. */
  launch(site: Site | undefined, start: () => unknown): void {
    const task = this.#start(start)
    const finish = (): void => {
      try {
        void task.result
      } catch (thrown) {
        throw this.explain(thrown, site)
      }
    }
    if (task.waiting) task.waiting.then(finish).catch(this.host.report)
    else finish()
  }

  /** Calls Go that the build of `host` has to wait for. */
  step(host: Instance, site: Site | undefined, start: () => unknown): unknown {
    return this.#journaled(host, site, () => {
      const task = this.#start(start)
      void task.waiting?.then(this.#watch(site))
      return task
    })
  }

  /** The same for Go that is part of markup, which in most programs never waits. */
  inBuild(host: Instance, site: Site, start: () => unknown): unknown {
    return this.markupCanBlock ? this.step(host, site, start) : this.call(site, start)
  }

  /** It is `inBuild`, spelt out so as to make no closure for each hole of each row. */
  evaluate(piece: Piece, scope: Scope, argument?: unknown): unknown {
    if (this.markupCanBlock) return this.#evaluateSlowly(piece, scope, argument)
    const outer = switchTo(this.#goroutine)
    try {
      return piece.convert(piece.run(scope, argument) as never)
    } catch (thrown) {
      throw isPause(thrown) ? thrown : this.explain(thrown, piece.site)
    } finally {
      switchTo(outer)
    }
  }

  reader<Value>(piece: Piece): Read<Value> {
    return (scope) => this.evaluate(piece, scope) as Value
  }

  /** Runs a handler, which holds its app's lock. */
  handle({ owner }: Pick<Scope, 'owner'>, site: Site | undefined, start: () => unknown): unknown {
    const { lock } = this.environments.of(owner.env)
    // Go that holds the lock has set this handler off, and waits for it.
    if (lock.isWrittenBy(currentGoroutine())) return this.task(start)
    return this.task(() => this.#holding(lock, site, start))
  }

  /** Runs a handler that takes a `vugu.DOMEvent`. */
  handleEvent(
    owner: Instance,
    site: Site | undefined,
    event: unknown,
    start: (event: Interface) => unknown,
  ): unknown {
    const record = new EventRecord(event)
    const { target, currentTarget } = Object(event) as Members
    const values = [event, target, currentTarget].map((value) => ({ ref: toRef(value) }))
    const { lock } = this.environments.of(owner.env)
    const boxed = this.library.newEvent(record, lock, ...values)
    if (!lock.isFreeFor('handle') && !lock.isWrittenBy(currentGoroutine())) record.keepPage()
    const { size } = this.scheduler.goroutines
    try {
      return this.handle({ owner }, site, () => start(boxed as Interface))
    } finally {
      // A goroutine that outlives the event may read it.
      if (this.scheduler.goroutines.size > size) void record.summary
    }
  }

  *#holding(lock: EventLock, site: Site | undefined, start: () => unknown): Coroutine<void> {
    yield* lock.take('handle')
    let stopWatching
    try {
      const result = start()
      if (!isCoroutine(result)) return
      stopWatching = this.#watch(site)
      yield* result
    } finally {
      stopWatching?.()
      lock.releaseFrom(currentGoroutine())
      lock.passModelsUp()
    }
  }

  #watch(site: Site | undefined): () => void {
    return watchForStall(() => this.host.warn(goFault('go-stalled', site)))
  }

  #evaluateSlowly(piece: Piece, scope: Scope, argument: unknown): unknown {
    const { host } = scope
    const { site, run, convert } = piece
    const plain = (): unknown => convert(run(scope, argument) as never)
    const waiting = function* (): Coroutine {
      return convert((yield* complete(run(scope, argument))) as never)
    }
    const canWait = run instanceof waiting.constructor
    // A `vg-ref` is also read after the build.
    if (host.env.building !== host) return canWait ? this.task(waiting) : this.call(site, plain)
    return canWait
      ? this.step(host, site, waiting)
      : this.#journaled(host, site, () => ({ result: this.call(site, plain) }))
  }

  #journaled(host: Instance, site: Site | undefined, run: () => Outcome): unknown {
    try {
      return journalStep(host, site, run)
    } catch (thrown) {
      throw isPause(thrown) ? thrown : this.explain(thrown, site)
    }
  }

  #start(start: () => unknown): Task {
    return new Task(this.scheduler, start, (goroutine) => this.#releaseLocks(goroutine))
  }

  #releaseLocks(goroutine: Goroutine): void {
    for (const reference of this.#locks) {
      const lock = reference.deref()
      if (lock) lock.releaseFrom(goroutine)
      else this.#locks.delete(reference)
    }
  }
}
