import type { Expression } from '../../javascript/3-run/expression.js'
import type { Listener } from '../../vdom/shape.js'
import { addEventHelpers } from './dom-event.js'
import type { Scope } from './scope.js'

/**
 * Runs statements from the markup. Unless they are `quiet`, because a render runs them, their
 * component renders afterwards. Either way it renders when a promise from one of their calls settles.
 */
export function runStatements(
  statements: Expression,
  scope: Scope,
  argument: unknown,
  quiet = false,
): unknown {
  const result = scope.owner.guard(
    (watch) => statements.run(scope, argument, watch),
    (thrown) => statements.explain(thrown, scope, 'handler-threw'),
    quiet,
  )
  if (!quiet) scope.owner.invalidate()
  return result
}

/** What an `@event` attribute says. */
export interface HandlerSpec extends Omit<Listener, 'handleEvent'> {
  readonly statements: Expression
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
    runStatements(spec.statements, scope, event)
    this.#isRunning = false
  }
}
