import type { Coroutine } from '../../runtime/coroutines.js'
import { currentGoroutine, currentScheduler, park } from '../../runtime/goroutines.js'
import type { Integer } from '../../runtime/integers.js'
import type { Timer } from '../../runtime/timers.js'

/** The finer clock stands still while the machine sleeps, so it is set anew when it is this far off. */
const DRIFT_MILLISECONDS = 100
let origin = performance.timeOrigin

export function now(): [seconds: number, nanoseconds: number, monotonic: Integer] {
  const elapsed = performance.now()
  if (Math.abs(origin + elapsed - Date.now()) > DRIFT_MILLISECONDS) origin = Date.now() - elapsed
  const sinceStart = Math.floor(elapsed * 1e6) + 1
  const monotonic = Number.isSafeInteger(sinceStart) ? sinceStart : BigInt(sinceStart)
  const nanoseconds = Math.floor((origin % 1000) * 1e6) + sinceStart
  return [Math.floor(origin / 1000) + Math.floor(nanoseconds / 1e9), nanoseconds % 1e9, monotonic]
}

function schedule(nanoseconds: Integer, fire: () => void): Timer {
  const timer = { due: performance.now() + Number(nanoseconds) / 1e6, fire }
  currentScheduler().addTimer(timer)
  return timer
}

export function* Sleep(nanoseconds: Integer): Coroutine<void> {
  const goroutine = currentGoroutine()
  schedule(nanoseconds, () => goroutine.wake())
  yield* park('sleep')
}

export function startAlarm(nanoseconds: Integer, ring: () => void): Timer {
  const scheduler = currentScheduler()
  return schedule(nanoseconds, () => scheduler.call(ring))
}

export const stopAlarm = (timer: Timer): boolean => currentScheduler().timers.remove(timer)
