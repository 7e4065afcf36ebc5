import { warn } from '../../errors/vugu-error.js'

const PATIENCE_MS = 2000

interface Lock {
  readonly kind: 'write' | 'read'
  readonly serial: number
  readonly timer: ReturnType<typeof setTimeout>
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

  constructor(readonly onRelease: () => void) {}

  get areHeld(): boolean {
    return this.#held.length > 0
  }

  get isWriting(): boolean {
    return this.#held.some(({ kind }) => kind === 'write')
  }

  take(kind: Lock['kind'], origin: Error): void {
    const timer = setTimeout(
      () => warn('lock-held', undefined, callerIn(origin.stack)),
      PATIENCE_MS,
    )
    timer.unref?.()
    this.#held.push({ kind, serial: ++this.serial, timer })
  }

  release(kind: Lock['kind']): void {
    const latest = this.#held.findLast((lock) => lock.kind === kind)
    this.#drop((lock) => lock === latest)
  }

  /** Releases what was taken after a moment, for code that threw and so cannot. */
  releaseSince(serial: number): void {
    this.#drop((lock) => lock.serial > serial)
  }

  absorb(other: Locks): void {
    this.#held.push(...other.#held.splice(0))
    this.serial += other.serial
  }

  #drop(isReleased: (lock: Lock) => boolean): void {
    for (const lock of this.#held.filter(isReleased)) clearTimeout(lock.timer)
    this.#held = this.#held.filter((lock) => !isReleased(lock))
    this.onRelease()
  }
}
