import { receive, send, type Channel } from '../../runtime/channels.js'
import { complete, type Coroutine } from '../../runtime/coroutines.js'

export {
  channelCapacity,
  channelLength,
  closeChannel,
  makeChannel,
} from '../../runtime/channels.js'

export const isReady = (channel: Channel | null, isToSend: boolean): boolean =>
  channel !== null && (isToSend ? channel.canSend : channel.canReceive)

export function* sendValue(channel: Channel | null, value: unknown): Coroutine<void> {
  yield* complete(send(channel, value))
}

export function* receiveValue(channel: Channel | null): Coroutine<[unknown, boolean]> {
  const value = yield* complete(receive(channel))
  return [value ?? null, value !== undefined]
}
