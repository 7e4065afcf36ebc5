import { cached } from '../../../interpreter/vdom/cached.js'
import { isShadowRoot, isElementNode, native, windowOf } from '../browser/native.js'

/** Each of these is a new step of the user's, which has to see what came of the last one. */
const DISCRETE = `keydown keyup beforeinput pointerdown mousedown touchstart pointerup mouseup
  touchend click auxclick dblclick`.split(/\s+/)

/** `window.event` is not set inside a shadow root, so there these are noted as they pass. */
const IN_SHADOW = [...DISCRETE, 'input', 'change', 'submit', 'reset', 'focusin', 'focusout']

const LISTENING = { capture: true, passive: true }

const isUnderWay = (event: Event | undefined): event is Event =>
  event !== undefined && event.eventPhase !== Event.NONE

/** Whether an event is the default action of one before it: Enter clicks a button, a key types. */
function follows({ type }: Event, earlier: Event): boolean {
  if (type === 'click') return /^(click|key)/.test(earlier.type)
  return type === 'beforeinput' && earlier.type !== 'input'
}

export interface Renders {
  request(): void
  /** Renders at once, if there is reason to. */
  flush(): void
}

/** The holds of all apps in each window, which share its listeners. */
const holdsIn = new WeakMap<EventTarget, Set<EventHold>>()

function onWindowEvent(this: EventTarget, event: Event): void {
  for (const hold of holdsIn.get(this) ?? []) hold.before(event)
}

/**
 * Microtasks run between the listeners of a real event, so a render in one would change the DOM
 * under the rest of them and under the default action. This holds it back until the event's task is
 * over: for the next task, frame or step of the user's, whichever comes first.
 */
export class EventHold {
  protected readonly window: Window
  readonly #shadowRoot?: ShadowRoot
  #inShadow?: Event
  /** The events that have asked for the next render. */
  #causes: Event[] = []
  #isHolding = false
  #cancel?: () => void

  constructor(
    target: Node,
    readonly app: Renders,
  ) {
    const root = native(target).getRootNode()
    this.window = windowOf(target)
    this.#shadowRoot = isShadowRoot(root) ? root : undefined
    const holds = cached(holdsIn, this.window, () => new Set()).add(this)
    this.#listen('addEventListener', holds.size === 1)
  }

  /** The innermost event that is being dispatched. */
  get current(): Event | undefined {
    if (isUnderWay(this.#inShadow)) return this.#inShadow
    return this.window.event ?? globalThis.event
  }

  /** Notes that a handler from the markup runs for an event. */
  addCause(event: Event): void {
    if (!event.isTrusted || this.#causes.at(-1) === event) return
    this.#causes.push(event)
    // Already now, to come before any frame or timer that the handler asks for.
    this.#cancel ??= this.#releaseSoon()
  }

  /** Other code listens to sockets and requests too, and those keep their microtask. */
  noteRequest(): void {
    const event = this.current
    if (!event?.isTrusted || !event.target) return
    if (isElementNode(event.target as Node)) this.addCause(event)
  }

  /** Whether a render that is due has to wait. If so, the app is flushed when it may go on. */
  holds(): boolean {
    this.#isHolding = this.#causes.some(isUnderWay)
    if (!this.#isHolding) this.#end()
    return this.#isHolding
  }

  before(event: Event): void {
    if (event.type === 'beforeprint') this.release()
    else if (this.#isHolding && event.isTrusted && !follows(event, this.#causes.at(-1)!))
      this.release()
  }

  release(): void {
    this.#end()
    this.app.flush()
  }

  handleEvent(event: Event): void {
    if (event.isTrusted) this.#inShadow = event
  }

  stop(): void {
    this.#end()
    const holds = holdsIn.get(this.window)!
    holds.delete(this)
    this.#listen('removeEventListener', !holds.size)
  }

  #listen(method: 'addEventListener' | 'removeEventListener', onWindow: boolean): void {
    for (const type of onWindow ? [...DISCRETE, 'beforeprint'] : []) {
      this.window[method](type, onWindowEvent, LISTENING)
    }
    for (const type of IN_SHADOW) this.#shadowRoot?.[method](type, this, LISTENING)
  }

  #releaseSoon(): () => void {
    const view = this.window
    const release = (): void => {
      if (this.#cancel !== cancel) return
      if (this.#isHolding) this.release()
      else this.#end()
    }
    // Unlike a timer, a message is not slowed down in a hidden tab.
    const { port1, port2 } = new MessageChannel()
    port1.onmessage = release
    port2.postMessage(null)
    // After a click or a key, Chromium puts off all other tasks until the next frame.
    void view.scheduler?.postTask?.(release, { priority: 'user-blocking' })
    // WebKit runs a timer before an earlier message.
    const timer = view.setTimeout(release)
    const frame = view.requestAnimationFrame?.(release)
    const cancel = (): void => {
      port1.close()
      view.clearTimeout(timer)
      view.cancelAnimationFrame?.(frame)
    }
    return cancel
  }

  #end(): void {
    this.#cancel?.()
    this.#cancel = undefined
    this.#isHolding = false
    this.#causes = []
  }
}
