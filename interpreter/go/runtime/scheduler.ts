import { describeCrash, describeDeadlock } from './crashes.js'
import { Goroutine } from './goroutines.js'
import type { FrameReader, Host } from './host.js'
import { GoroutineExit, ProgramExit } from './panics.js'
import { Queue } from './queue.js'
import { stringToBytes } from './strings.js'
import { Timers, type Timer } from './timers.js'

/** After this many milliseconds of work, the page gets a turn. */
const TIME_SLICE = 50
/** Once in so many switches, the clock is read and the goroutine that waited longest runs. */
const FAIRNESS = 61
const LONGEST_TIMEOUT = 2 ** 31 - 1

/** Runs the goroutines of one program, until it exits. */
export class Scheduler {
  readonly goroutines = new Set<Goroutine>()
  readonly timers = new Timers()
  /** Gives the exit code. */
  readonly exited: Promise<number>
  /** Present if the program has components, for the natives of Vugu's packages. */
  app?: object
  /** Given this, a panic ends only its own goroutine, unless that is the main one. */
  onCrash?: (thrown: unknown, goroutine: Goroutine) => void
  #resolveExit!: (code: number) => void
  #hasExited = false
  #main?: Goroutine
  #goroutineCount = 0
  #expectedEvents = 0

  readonly #runnable = new Queue<Goroutine>()
  /** As in Go, the goroutine that was woken last runs first. */
  #next?: Goroutine
  #isAwake = false
  #alarm?: ReturnType<typeof setTimeout>

  constructor(
    readonly host: Host,
    readonly readFrames: FrameReader,
  ) {
    this.exited = new Promise((resolve) => (this.#resolveExit = resolve))
  }

  /** Starts the goroutine whose end is the program's. */
  runMain(main: () => unknown): Promise<number> {
    this.#main = this.spawn(main)
    return this.exited
  }

  spawn(start: () => unknown): Goroutine {
    const goroutine = this.#create(start)
    this.makeRunnable(goroutine)
    return goroutine
  }

  /** Runs Go for JavaScript, at once. If it has to wait, it goes on later and gives nothing. */
  call(start: () => unknown): unknown {
    if (this.#hasExited) throw new Error('The Go program has already exited.')
    const goroutine = this.#create(start)
    this.#resume(goroutine)
    return goroutine.result
  }

  makeRunnable(goroutine: Goroutine): void {
    if (this.#next) this.#runnable.push(this.#next)
    this.#next = goroutine
    this.#wake()
  }

  /** Lets all other goroutines go first. */
  putLast(goroutine: Goroutine): void {
    this.#runnable.push(goroutine)
    this.#wake()
  }

  addTimer(timer: Timer): void {
    this.timers.add(timer)
    this.#wake()
  }

  /** Says that something outside may yet wake a goroutine, until the result is called. */
  expectEvent(): () => void {
    this.#expectedEvents++
    return () => {
      this.#expectedEvents--
      this.#wake()
    }
  }

  write(stream: 1 | 2, text: string): void {
    this.host.write(stream, stringToBytes(text).array)
  }

  #create(start: () => unknown): Goroutine {
    const goroutine = new Goroutine(this, ++this.#goroutineCount, start)
    this.goroutines.add(goroutine)
    return goroutine
  }

  #wake(): void {
    if (this.#isAwake) return
    this.#isAwake = true
    clearTimeout(this.#alarm)
    queueMicrotask(() => this.#work())
  }

  #work(): void {
    this.#isAwake = true
    const sliceEnd = performance.now() + TIME_SLICE
    for (let switches = 1; !this.#hasExited; switches++) {
      if (switches % FAIRNESS === 0) {
        const now = performance.now()
        if (now > sliceEnd) return void setTimeout(() => this.#work())
        this.timers.fireNext(now)
        if (this.#next) this.#runnable.push(this.#next)
        this.#next = undefined
      }
      const goroutine = this.#next ?? this.#runnable.shift()
      this.#next = undefined
      if (goroutine) this.#resume(goroutine)
      else if (!this.timers.fireNext(performance.now())) return this.#rest()
    }
  }

  #rest(): void {
    this.#isAwake = false
    const due = this.timers.nextDue
    if (due !== undefined) {
      const delay = Math.min(Math.max(0, due - performance.now()), LONGEST_TIMEOUT)
      this.#alarm = setTimeout(() => this.#work(), delay)
    } else if (this.#main && this.#expectedEvents === 0) this.#crash(describeDeadlock(this))
  }

  #resume(goroutine: Goroutine): void {
    try {
      if (!goroutine.resume()) return
      if (goroutine === this.#main) this.exit(0)
    } catch (thrown) {
      if (thrown instanceof ProgramExit) this.exit(thrown.code)
      else if (!(thrown instanceof GoroutineExit)) this.#fail(thrown, goroutine)
    }
    this.goroutines.delete(goroutine)
  }

  #fail(thrown: unknown, goroutine: Goroutine): void {
    if (!this.onCrash) return this.#crash(describeCrash(thrown, goroutine))
    this.onCrash(thrown, goroutine)
    if (goroutine === this.#main) this.exit(2)
  }

  #crash(report: string): void {
    if (!this.#hasExited) this.write(2, report)
    this.exit(2)
  }

  exit(code: number): void {
    this.#hasExited = true
    clearTimeout(this.#alarm)
    this.#resolveExit(code)
  }
}
