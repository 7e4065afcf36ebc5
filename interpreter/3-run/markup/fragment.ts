import type { Site } from '../../errors/source-file.js'
import { faultFrom } from '../../errors/vugu-error.js'
import { Block } from '../../vdom/content.js'
import type { Shape } from '../../vdom/shape.js'
import type { Read } from './code.js'
import type { Scope } from './scope.js'

/**
 * Computes the value of one hole. `previous` is what it gave at this place in the last good build:
 * it is all the memory that a build has, and handing it back says that nothing changed.
 */
export interface Hole {
  (scope: Scope, previous: unknown): unknown
  /** Set if the value depends on nothing but the scope, as a handler does. */
  followsScope?: boolean
}

/** A hole that holds `format` of a value. Formatting runs users' code too, such as `String()`. */
export function formatted(
  read: Read,
  format: (value: unknown, previous: unknown) => unknown,
  site: Site,
): Hole {
  return (scope, previous) => {
    try {
      return format(read(scope), previous)
    } catch (thrown) {
      throw faultFrom(thrown, 'expression-threw', site)
    }
  }
}

/** The values of some holes. The result is `previous` itself if none of them changed. */
export function fillHoles(
  holes: readonly Hole[],
  scope: Scope,
  previous?: readonly unknown[],
  isSameScope = false,
): readonly unknown[] {
  // One plain loop, since nested markup recurses through here and a callback would deepen the stack.
  let changed = previous ? undefined : new Array<unknown>(holes.length)
  for (let index = 0; index < holes.length; index++) {
    const hole = holes[index]
    if (isSameScope && hole.followsScope) continue
    const value = hole(scope, previous?.[index])
    if (changed || value !== previous![index]) (changed ??= previous!.slice())[index] = value
  }
  return changed ?? previous!
}

/** A block that remembers its scope, for the next build to re-use. */
export class BuiltBlock extends Block {
  constructor(
    shape: Shape,
    values: readonly unknown[],
    public scope: Scope,
  ) {
    super(shape, values)
  }
}

export function scopeOf(previous: unknown): Scope | undefined {
  return previous instanceof BuiltBlock ? previous.scope : undefined
}

/** Compiled markup: a shape, and the code that fills its holes. */
export class Fragment {
  constructor(
    readonly shape: Shape,
    readonly holes: readonly Hole[],
  ) {}

  build(scope: Scope, previous: unknown): BuiltBlock {
    const isOwn =
      previous instanceof BuiltBlock &&
      previous.shape === this.shape &&
      previous.scope.owner === scope.owner
    const values = fillHoles(
      this.holes,
      scope,
      isOwn ? previous.values : undefined,
      isOwn && previous.scope === scope,
    )
    if (!isOwn || values !== previous.values) return new BuiltBlock(this.shape, values, scope)
    previous.scope = scope
    return previous
  }

  get hole(): Hole {
    return (scope, previous) => this.build(scope, previous)
  }
}
