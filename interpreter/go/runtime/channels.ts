import type { Coroutine, Suspendable } from './coroutines.js'
import { currentGoroutine, park } from './goroutines.js'
import type { Integer } from './integers.js'
import { plainPanic } from './panics.js'
import { Queue } from './queue.js'
import type { Type } from './types.js'
import { zero } from './values.js'
import { Waiter, WaitingLine } from './waiters.js'

export class Channel {
  readonly buffer = new Queue<unknown>()
  readonly senders = new WaitingLine()
  readonly receivers = new WaitingLine()
  isClosed = false

  constructor(
    readonly element: Type,
    readonly capacity: number,
  ) {}

  get canSend(): boolean {
    return this.isClosed || !this.receivers.isEmpty || this.buffer.length < this.capacity
  }

  get canReceive(): boolean {
    return this.isClosed || !this.senders.isEmpty || this.buffer.length > 0
  }

  sendNow(value: unknown): void {
    if (this.isClosed) sendOnClosed()
    const receiver = this.receivers.shift()
    if (receiver) receiver.serve(value)
    else this.buffer.push(value)
  }

  /** Gives `undefined` if the channel is closed and empty. */
  receiveNow(): unknown {
    const sender = this.senders.shift()
    if (sender) {
      this.buffer.push(sender.value)
      sender.serve(sender.value)
    }
    return this.buffer.shift()
  }
}

export function sendOnClosed(): never {
  plainPanic('send on closed channel')
}

export function makeChannel(element: Type, capacity: Integer = 0): Channel {
  if (capacity < 0 || capacity >= 2 ** 31) plainPanic('makechan: size out of range')
  return new Channel(element, capacity as number)
}

export const channelLength = (channel: Channel | null): number => channel?.buffer.length ?? 0

export const channelCapacity = (channel: Channel | null): number => channel?.capacity ?? 0

export function closeChannel(channel: Channel | null): void {
  if (channel === null) plainPanic('close of nil channel')
  if (channel.isClosed) plainPanic('close of closed channel')
  channel.isClosed = true
  for (const waiters of [channel.receivers, channel.senders]) {
    while (!waiters.isEmpty) waiters.shift()!.serve(undefined)
  }
}

export function send(channel: Channel | null, value: unknown): Suspendable<void> {
  if (channel === null) return park('chan send (nil chan)')
  return channel.canSend ? channel.sendNow(value) : waitToSend(channel, value)
}

function* waitToSend(channel: Channel, value: unknown): Coroutine<void> {
  const waiter = new Waiter(currentGoroutine(), value)
  channel.senders.push(waiter)
  yield* park('chan send')
  if (waiter.value === undefined) sendOnClosed()
}

/** Gives `undefined` if the channel is closed and empty. */
export function receive(channel: Channel | null): Suspendable {
  if (channel === null) return park('chan receive (nil chan)')
  return channel.canReceive ? channel.receiveNow() : waitToReceive(channel)
}

function* waitToReceive(channel: Channel): Coroutine {
  const waiter = new Waiter(currentGoroutine(), undefined)
  channel.receivers.push(waiter)
  yield* park('chan receive')
  return waiter.value
}

/** The `value, ok` form of a receive or of a map's index. */
export const withPresence = (value: unknown, type: Type): [unknown, boolean] =>
  value === undefined ? [zero(type), false] : [value, true]
