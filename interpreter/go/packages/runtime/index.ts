import type { Coroutine } from '../../runtime/coroutines.js'
import { describeStack } from '../../runtime/crashes.js'
import { currentGoroutine, currentScheduler, park } from '../../runtime/goroutines.js'
import { GoroutineExit } from '../../runtime/panics.js'
import { fromUnicode } from '../../runtime/strings.js'

export { default } from './runtime.go'

export function* Gosched(): Coroutine<void> {
  currentScheduler().putLast(currentGoroutine())
  yield* park('runnable')
}

export function Goexit(): never {
  throw new GoroutineExit()
}

export const NumGoroutine = (): number => currentScheduler().goroutines.size

export const stackText = (): string =>
  describeStack(currentGoroutine(), 'running', new Error().stack)

export function callerAt(depth: number): [functionName: string, file: string, line: number] {
  const frame = currentScheduler().readFrames(new Error().stack ?? '')[depth]
  return frame
    ? [fromUnicode(frame.functionName), fromUnicode(frame.file), frame.line]
    : ['', '', 0]
}
