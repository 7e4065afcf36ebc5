import { Pacer, type Pace } from '../../vdom/pacer.js'
import type { Listener } from '../../vdom/shape.js'
import type { Watch } from '../components/user-call.js'
import type { Statements } from './code.js'
import { addEventHelpers } from './dom-event.js'
import type { Hole } from './fragment.js'
import type { Scope } from './scope.js'

/** Runs statements in answer to something that happened, so that their component renders. */
export function runHandler(
  statements: Statements,
  scope: Scope,
  argument: unknown,
  event?: Event,
): unknown {
  return scope.owner.handle(
    (watch) => statements.run(scope, argument, watch),
    (thrown) => statements.explain(thrown, scope),
    event,
  )
}

/**
 * Runs statements as part of a render, so that only a promise from one of their calls asks for
 * another. If they throw and there is an `instead`, that is called and nothing is reported.
 */
export function runInRender(
  statements: Statements,
  scope: Scope,
  argument: unknown,
  instead?: () => void,
): unknown {
  const run = (watch: Watch): unknown => {
    try {
      return statements.run(scope, argument, watch)
    } catch (thrown) {
      if (!instead) throw thrown
      instead()
    }
  }
  return scope.owner.guard(run, (thrown) => statements.explain(thrown, scope), true)
}

/** What an `@event` attribute says. */
export interface HandlerSpec extends Omit<Listener, 'handleEvent' | 'pacer'> {
  readonly statements: Statements
  readonly once: boolean
  readonly pace?: Pace
  /** Applies the modifiers that act on the event, and tells whether to go on. */
  admit(event: Event): boolean
}

/** The event that each running handler is handling. */
const running = new Map<Handler, Event>()

/** A page has one for each `@event` of each row, so it has no field that only some need. */
export class Handler implements Listener {
  /** The browser reads these for every listener that is added, fastest if they are absent. */
  declare readonly capture?: boolean
  declare readonly passive?: boolean
  declare readonly pacer?: Pacer
  declare isSpent?: boolean

  constructor(
    readonly spec: HandlerSpec,
    readonly scope: Scope,
    /** The handler that it takes over from. */
    old?: Handler,
  ) {
    if (spec.once) this.isSpent = old?.isSpent
    if (spec.pace) this.pacer = old?.pacer ?? new Pacer(spec.pace)
    if (spec.capture || spec.passive) {
      this.capture = spec.capture
      this.passive = spec.passive
    }
  }

  get type(): string {
    return this.spec.type
  }

  get target(): Listener['target'] {
    return this.spec.target
  }

  handleEvent(event: Event): void {
    const { spec, scope } = this
    const outer = running.get(this)
    if (this.isSpent || scope.owner.isDestroyed || (outer && isResent(event, outer))) return
    if (scope.owner.env.scheduler.events?.ignores(event) || !spec.admit(event)) return
    if (spec.statements.readsArgument) addEventHelpers(event, scope.owner)
    running.set(this, event)
    this.call(event, event)
    if (outer) running.set(this, outer)
    else running.delete(this)
  }

  /** Runs the statements, now or at the handler's pace. `event` is the one that is being dispatched. */
  call(argument: unknown, event?: Event): unknown {
    const { spec, scope, pacer } = this
    if (pacer && !pacer.admits(runLater.bind(null, this, argument))) return
    if (spec.once) this.isSpent = true
    return runHandler(spec.statements, scope, argument, event)
  }
}

function runLater({ spec, scope, pacer }: Handler, argument: unknown): void {
  if (scope.owner.isDestroyed || scope.host.isDestroyed) return
  if (spec.once) pacer!.close()
  runHandler(spec.statements, scope, argument)
}

/** `@change="vugu.emit(c, 'change')"` passes an event on, and would hear itself for ever. */
function isResent({ isTrusted, target, currentTarget }: Event, outer: Event): boolean {
  return !isTrusted && (target === currentTarget || target === outer.target)
}

/** A handler is re-used for as long as its scope is. */
export function handlerHole(spec: HandlerSpec): Hole {
  const { capture } = spec.statements
  if (capture) return (scope, previous) => new Handler(spec, capture(scope), previous as Handler)
  const hole: Hole = (scope, previous) => {
    const old = previous as Handler | undefined
    return old?.scope === scope ? old : new Handler(spec, scope, old)
  }
  hole.followsScope = true
  return hole
}
