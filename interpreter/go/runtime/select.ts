import { sendOnClosed, type Channel } from './channels.js'
import type { Coroutine, Suspendable } from './coroutines.js'
import { currentGoroutine, park } from './goroutines.js'
import { Waiter, type WaitingLine } from './waiters.js'

/** A case that sends has a value. */
type Case = [channel: Channel | null, value?: unknown]

/** The index of the case, or -1 for the default, and what it received. */
type Choice = [index: number, received?: unknown]

/** A `select` with a default. */
export function trySelect(cases: Case[]): Choice {
  let chosen = -1
  let readyCount = 0
  for (let index = 0; index < cases.length; index++) {
    const channel = cases[index][0]
    const isReady = cases[index].length > 1 ? channel?.canSend : channel?.canReceive
    if (isReady && Math.random() * ++readyCount < 1) chosen = index
  }
  if (chosen < 0) return [chosen]
  const [channel, value] = cases[chosen]
  return [chosen, value === undefined ? channel!.receiveNow() : channel!.sendNow(value)]
}

export function select(cases: Case[]): Suspendable<Choice> {
  const choice = trySelect(cases)
  return choice[0] >= 0 ? choice : waitForAny(cases)
}

function* waitForAny(cases: Case[]): Coroutine<Choice> {
  const waits = new Map<Waiter, WaitingLine>()
  let choice!: Choice
  cases.forEach(([channel, value], index) => {
    if (channel === null) return
    const waiter = new Waiter(currentGoroutine(), value, () => {
      choice = [index, waiter.value]
      for (const [other, line] of waits) if (other !== waiter) line.remove(other)
    })
    const line = value === undefined ? channel.receivers : channel.senders
    line.push(waiter)
    waits.set(waiter, line)
  })
  yield* park(cases.length > 0 ? 'select' : 'select (no cases)')
  if (cases[choice[0]].length > 1 && choice[1] === undefined) sendOnClosed()
  return choice
}
