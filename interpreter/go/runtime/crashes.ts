// The reports with which a program ends, in Go's form.
import { Goroutine } from './goroutines.js'
import type { Frame } from './host.js'
import type { Interface } from './interfaces.js'
import { asPanic, FatalError, isStackOverflow, type Panic } from './panics.js'
import { printedText } from './print.js'
import type { Scheduler } from './scheduler.js'
import { fromUnicode } from './strings.js'

/** A crash calls these, so the emitter keeps them in every type. */
export const DESCRIBING_SELECTORS = ['Error() string', 'String() string']

function describeValue(boxed: Interface, scheduler: Scheduler): string {
  const { type, value } = boxed
  const method = DESCRIBING_SELECTORS.map((selector) => type.methods[selector]).find(Boolean)
  if (method) {
    const describer = new Goroutine(scheduler, 0, () => method(value))
    try {
      if (describer.resume()) return describer.result as string
    } catch {
      // The method panicked too, so the value is shown as if it had none.
    }
  }
  const text = printedText(boxed)
  if (typeof value === 'object' || type.kind === 'func') return `(${type.text}) ${text}`
  if (!type.packagePath) return text
  return type.kind === 'string' ? `${type.text}("${text}")` : `${type.text}(${text})`
}

function describePanic({ earlier, value, isRecovered }: Panic, scheduler: Scheduler): string {
  const before = earlier ? `${describePanic(earlier, scheduler)}\t` : ''
  const text = describeValue(value, scheduler).replaceAll('\n', '\n\t')
  return `${before}panic: ${text}${isRecovered ? ' [recovered]' : ''}\n`
}

function describeFrames({ id }: Goroutine, state: string, frames: Frame[]): string {
  const calls = frames.map(
    ({ functionName, file, line }) => `${functionName}(...)\n\t${file}:${line}\n`,
  )
  return fromUnicode(`goroutine ${id} [${state}]:\n${calls.join('')}`)
}

export const describeStack = (goroutine: Goroutine, state: string, stack = ''): string =>
  describeFrames(goroutine, state, goroutine.scheduler.readFrames(stack))

/** In Go a deferred call runs on top of the calls that panicked. Here those have already ended. */
function framesOf({ stack = '', earlier }: Panic, scheduler: Scheduler): Frame[] {
  const frames = scheduler.readFrames(stack)
  const depth = frames.findIndex(({ runsDeferred }) => runsDeferred)
  return earlier && depth >= 0
    ? [...frames.slice(0, depth), ...framesOf(earlier, scheduler)]
    : frames
}

function describeFatal(error: Error): string {
  if (error instanceof FatalError) return `fatal error: ${error.message}\n`
  if (isStackOverflow(error)) {
    return 'runtime: goroutine stack exceeds the limit of the JavaScript engine\nfatal error: stack overflow\n'
  }
  if (error instanceof RangeError) return 'fatal error: out of memory\n'
  return fromUnicode(`fatal error: ${error}\n`)
}

/** The first lines of the report, and the calls that were under way. */
export function examineCrash(thrown: unknown, scheduler: Scheduler): [string, Frame[]] {
  const panic = asPanic(thrown)
  if (panic) return [describePanic(panic, scheduler), framesOf(panic, scheduler)]
  const error = Object(thrown) as Error
  return [describeFatal(error), scheduler.readFrames(error.stack ?? '')]
}

export function describeCrash(thrown: unknown, goroutine: Goroutine): string {
  const [heading, frames] = examineCrash(thrown, goroutine.scheduler)
  return `${heading}\n${describeFrames(goroutine, 'running', frames)}`
}

export function describeDeadlock({ goroutines }: Scheduler): string {
  if (goroutines.size === 0) {
    return 'fatal error: no goroutines (main called runtime.Goexit) - deadlock!\n'
  }
  const stacks = [...goroutines].map((each) => describeStack(each, each.state, each.abandon()))
  return `fatal error: all goroutines are asleep - deadlock!\n\n${stacks.join('\n')}`
}
