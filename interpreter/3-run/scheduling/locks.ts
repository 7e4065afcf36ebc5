import { warn } from '../../errors/vugu-error.js'

const PATIENCE_MS = 2000

interface Lock {
  readonly kind: 'write' | 'read'
  readonly serial: number
  readonly timer: ReturnType<typeof setTimeout>
  /** The calls that may have taken it. After an `await`, nothing tells which one is running. */
  holders: Set<object>
  /** Whether it was taken before its call first returned, so that its holder is known. */
  isClaimed?: boolean
  /** Whether one of those calls has failed. */
  mayBeLost?: boolean
}

/** The frame of the user's code in a stack that begins inside the library. */
function callerIn(stack = ''): string {
  const frames = stack.split('\n').filter((line) => /:\d+:\d+/.test(line))
  const library = /[^(@ ]+(?=:\d+:\d+)/.exec(frames[0])?.[0] ?? ''
  const caller =
    frames.find((frame) => frame.includes('.vugu')) ??
    frames.find((frame) => !frame.includes(library))
  return caller ? `at ${caller.replace(/^\s*at /, '')}` : 'call'
}

/** JavaScript has one thread, so a lock blocks nobody: it only holds renders back. */
export class Locks {
  /** Counts the locks ever taken, so that a moment in time can be named. */
  serial = 0
  #held: Lock[] = []
  /** The calls of handlers and hooks that are waiting for a promise. */
  readonly #waiting = new Set<object>()

  constructor(readonly onRelease: () => void) {}

  get areHeld(): boolean {
    return this.#held.length > 0
  }

  get isWriting(): boolean {
    return this.#held.some(({ kind }) => kind === 'write')
  }

  take(kind: Lock['kind'], origin: Error): void {
    const timer = setTimeout(() => {
      if (lock.mayBeLost) this.#drop((other) => other === lock)
      else warn('lock-held', undefined, callerIn(origin.stack))
    }, PATIENCE_MS)
    timer.unref?.()
    const lock: Lock = { kind, serial: ++this.serial, timer, holders: new Set(this.#waiting) }
    this.#held.push(lock)
  }

  release(kind: Lock['kind']): void {
    const alike = this.#held.filter((lock) => lock.kind === kind)
    const latest = alike.pop()
    // Nothing says whose lock that was, so any other may now stand for it.
    for (const { holders } of alike) for (const call of latest!.holders) holders.add(call)
    this.#drop((lock) => lock === latest)
  }

  /** Releases what was taken after a moment, for code that threw and so cannot. */
  releaseSince(serial: number): void {
    this.#drop((lock) => lock.serial > serial)
  }

  /** Notes that a call, which began at a moment, has returned. The locks taken since are its own. */
  returned(call: object, serial: number, isWaiting: boolean): void {
    if (isWaiting) this.#waiting.add(call)
    for (const lock of this.#held) {
      if (lock.serial <= serial || lock.isClaimed) continue
      lock.isClaimed = true
      lock.holders = new Set([call])
    }
  }

  /**
   * Notes that the promises of a call have settled, or that one has failed. A lock that it may have
   * lost is released once no other call is left that could be holding it.
   */
  ended(call: object, hasFailed: boolean): void {
    this.#waiting.delete(call)
    for (const lock of this.#held) if (lock.holders.delete(call) && hasFailed) lock.mayBeLost = true
    this.#drop(({ mayBeLost, holders }) => Boolean(mayBeLost) && !holders.size)
  }

  absorb(other: Locks): void {
    this.#held.push(...other.#held.splice(0))
    for (const call of other.#waiting) this.#waiting.add(call)
    this.serial += other.serial
  }

  #drop(isReleased: (lock: Lock) => boolean): void {
    for (const lock of this.#held.filter(isReleased)) clearTimeout(lock.timer)
    this.#held = this.#held.filter((lock) => !isReleased(lock))
    this.onRelease()
  }
}
