import type { Listener } from '../../vdom/shape.js'
import type { Statements } from './code.js'
import { addEventHelpers } from './dom-event.js'
import type { Hole } from './fragment.js'
import type { Scope } from './scope.js'

/** Runs statements in answer to something that happened, so that their component renders. */
export function runHandler(statements: Statements, scope: Scope, argument: unknown): unknown {
  return scope.owner.handle(
    (watch) => statements.run(scope, argument, watch),
    (thrown) => statements.explain(thrown, scope),
  )
}

/** Runs statements as part of a render. Only a promise from one of their calls asks for another. */
export function runInRender(statements: Statements, scope: Scope, argument: unknown): unknown {
  return scope.owner.guard(
    (watch) => statements.run(scope, argument, watch),
    (thrown) => statements.explain(thrown, scope),
    true,
  )
}

/** What an `@event` attribute says. */
export interface HandlerSpec extends Omit<Listener, 'handleEvent'> {
  readonly statements: Statements
  readonly once: boolean
  /** Applies the modifiers that act on the event, and tells whether to go on. */
  admit(event: Event): boolean
}

export class Handler implements Listener {
  /** `@change="vugu.emit(c, 'change')"` on a root element would hear itself for ever. */
  #isRunning = false
  /** The browser reads these for every listener that is added, fastest if they are absent. */
  declare readonly capture?: boolean
  declare readonly passive?: boolean

  constructor(
    readonly spec: HandlerSpec,
    readonly scope: Scope,
    public isSpent = false,
  ) {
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
    if (this.isSpent || this.#isRunning || scope.owner.isDestroyed || !spec.admit(event)) return
    this.isSpent = spec.once
    this.#isRunning = true
    if (spec.statements.readsArgument) addEventHelpers(event, scope.owner)
    runHandler(spec.statements, scope, event)
    this.#isRunning = false
  }
}

/** A handler is re-used for as long as its scope is. */
export function handlerHole(spec: HandlerSpec): Hole {
  const hole: Hole = (scope, previous) => {
    const old = previous as Handler | undefined
    return old?.scope === scope ? old : new Handler(spec, scope, old?.isSpent)
  }
  hole.followsScope = true
  return hole
}
