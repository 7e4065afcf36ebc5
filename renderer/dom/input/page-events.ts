import type { EventSource } from '../../../interpreter/vdom/event-source.js'
import { native } from '../browser/native.js'
import { beginAnswer } from './edits.js'
import { EventHold } from './event-hold.js'
import { RestoredControls } from './restored.js'

/** What browsers send, at once, to a focused control that is taken away. */
const ON_REMOVAL = /^(blur|focusout|change|input|compositionend)$/

/** One app may remove the nodes of another, so this is counted for all. */
let patches = 0

/** Runs the part of a render that moves and removes nodes. */
export function patching(patch: () => void): void {
  patches++
  try {
    patch()
  } finally {
    patches--
  }
}

/** Whether an event is the doing of a render that took its target away, and not of the user. */
export function isFromRemoval({ type, isTrusted, target }: Event): boolean {
  if (!isTrusted) return false
  if (type === 'pause') return !native(target as Node).isConnected
  return patches > 0 && ON_REMOVAL.test(type)
}

/** The events of the page that one app is in. */
export class PageEvents extends EventHold implements EventSource {
  /** Whether a handler has run since the last render, so that the next is the user's doing. */
  wasHandled = false

  readonly ignores = isFromRemoval
  readonly restored = new RestoredControls(this.window)

  /** A render that is due would undo what the browser has filled in, unless the app hears of it first. */
  override holds(): boolean {
    this.restored.announce()
    return super.holds()
  }

  beginHandler(event: Event): (() => void) | undefined {
    this.wasHandled = true
    this.addCause(event)
    return beginAnswer(event)
  }

  endHandler({ type }: Event): void {
    // `print()` lays the page out before any microtask.
    if (type === 'beforeprint') this.release()
  }

  requestRender(): void {
    this.app.request()
  }
}
