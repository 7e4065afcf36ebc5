import { NOTHING } from '../../vdom/content.js'
import { sameItems } from '../../vdom/same-items.js'
import type { Instance } from '../components/instance.js'

export type SameValues = (first: readonly unknown[], second: readonly unknown[]) => boolean

/**
 * What an expression can see. A scope is re-used while its values stay the same, so that whatever
 * holds on to it, such as a handler, can be re-used too.
 */
export class Scope {
  readonly c: object

  constructor(
    /** The component whose file the markup is written in. */
    readonly owner: Instance,
    /** The component whose output it becomes part of. It differs from `owner` inside a slot. */
    readonly host: Instance,
    readonly parent?: Scope,
    readonly values: readonly unknown[] = NOTHING,
  ) {
    this.c = owner.component
  }

  /** A scope inside this one. */
  with(values: readonly unknown[], previous?: Scope, isSame: SameValues = sameItems): Scope {
    if (previous?.parent === this && isSame(previous.values, values)) return previous
    return new Scope(this.owner, this.host, this, values)
  }

  /** The same variables, for output in another component. */
  hostedBy(host: Instance, previous?: Scope): Scope {
    const { owner, parent, values } = this
    if (previous?.owner === owner && previous.host === host && previous.values === values) {
      return previous
    }
    return new Scope(owner, host, parent, values)
  }
}
