import type { Ref } from '../../vdom/shape.js'
import { toRaw } from '../tracking/reactive.js'
import type { Target } from './code.js'
import type { Hole } from './fragment.js'
import { runInRender } from './handler.js'
import type { Scope } from './scope.js'

class TargetRef implements Ref {
  constructor(
    readonly target: Target,
    readonly scope: Scope,
  ) {}

  set(value: object, old?: TargetRef): void {
    if (old?.scope !== this.scope) old?.clear(value)
    if (!this.#holds(value)) runInRender(this.target.assign, this.scope, () => value)
  }

  clear(value: object): void {
    if (this.#holds(value)) runInRender(this.target.assign, this.scope, () => null)
  }

  #holds(value: object): boolean {
    try {
      return toRaw(this.target.read(this.scope)) === value
    } catch {
      // In `c.row.box`, the row may have gone first. An assignment reports such a fault itself.
      return false
    }
  }
}

/** The value is new in every build, as the expression may have come to mean another place. */
export function refHole(target: Target): Hole {
  return (scope) => new TargetRef(target, scope)
}
