import type { Site } from '../../errors/source-file.js'
import { fault, warn } from '../../errors/vugu-error.js'
import { List } from '../../vdom/content.js'
import type { Condition, Iterations, Loop, Read } from './code.js'
import type { BuiltBlock, Fragment, Hole } from './fragment.js'
import { DUPLICATE, KeyMatcher, NEW } from './key-matcher.js'
import { Scope, type SameValues } from './scope.js'

export const MAX_ITERATIONS = 1_000_000

/** What each iteration of a loop does. */
export interface LoopBody {
  readonly fragment: Fragment
  readonly site: Site
  readonly condition?: Condition
  readonly key?: Read
  /** Absent if the key was written for an element inside the row, and so need not be unique. */
  readonly ownKeySite?: Site
  /** `.noshadow`: all iterations share one set of variables. */
  readonly isShared?: boolean
}

/** For each key that occurred again, the objects that stand in for its later occurrences. */
type StandIns = Map<unknown, object[]>

class Rows extends List {
  declare readonly items: readonly BuiltBlock[]

  constructor(
    items: readonly BuiltBlock[],
    keys: readonly unknown[],
    readonly standIns?: StandIns,
  ) {
    super(items, keys)
  }
}

const NO_ROWS = new Rows([], [])

/** Builds the rows of one loop, each from the row that had its key in the last build. */
class RowBuilder implements Iterations {
  /**
   * V8 throws away code that it has optimised for a class when the class's last object is collected.
   * With none kept, the first render after each full collection takes twice as long.
   */
  static readonly kept = new RowBuilder({} as LoopBody, {} as Scope, undefined)

  readonly #old: Rows
  readonly #matcher: KeyMatcher
  readonly #shared?: Scope
  readonly #items: BuiltBlock[] = []
  #iterations = 0
  #isChanged = false
  #standIns?: StandIns

  constructor(
    readonly body: LoopBody,
    readonly outer: Scope,
    previous: unknown,
    readonly isSame?: SameValues,
  ) {
    this.#old = previous instanceof Rows ? previous : NO_ROWS
    this.#matcher = new KeyMatcher(this.#old.keys)
    if (body.isShared) this.#shared = new Scope(outer.owner, outer.host, outer, [])
  }

  add(values: readonly unknown[], identity: unknown = this.#iterations): void {
    const { body, outer, isSame } = this
    if (++this.#iterations > MAX_ITERATIONS) throw fault('loop-too-long', body.site)
    const likely = this.#old.items[this.#matcher.likely] as BuiltBlock | undefined
    const own = this.share(values) ?? outer.with(values, likely?.scope, isSame)
    let scope = body.condition ? body.condition(own) : own
    if (!scope) return

    const previous = this.#claim(body.key ? body.key(scope) : identity)
    const hasMoved = previous && previous !== likely
    if (hasMoved && scope === own)
      scope = this.#shared ?? outer.with(values, previous.scope, isSame)
    const row = body.fragment.build(scope, previous)
    if (row !== previous) this.#isChanged = true
    this.#items.push(row)
  }

  share(values: unknown): Scope | undefined {
    if (this.#shared) Object.assign(this.#shared.values, values)
    return this.#shared
  }

  finish(): List {
    const old = this.#old
    const { keys } = this.#matcher
    if (keys === old.keys && !this.#isChanged) return old
    return new Rows(this.#items, keys, this.#standIns)
  }

  /** Gives the next row its key, and returns the row that had it before. */
  #claim(key: unknown): BuiltBlock | undefined {
    const position = this.#matcher.match(key)
    if (position === DUPLICATE) return this.#claim(this.#standIn(key))
    return position === NEW ? undefined : this.#old.items[position]
  }

  #standIn(key: unknown): object {
    const site = this.body.ownKeySite
    if (site) warn('duplicate-key', site, Object(key) === key ? '(an object)' : String(key))
    const used = (this.#standIns ??= new Map()).get(key) ?? []
    const standIn = this.#old.standIns?.get(key)?.[used.length] ?? {}
    used.push(standIn)
    this.#standIns.set(key, used)
    return standIn
  }
}

/** The rows of a loop. */
export function rows(loop: Loop, body: LoopBody): Hole {
  return (scope, previous) => {
    const builder = new RowBuilder(body, scope, previous, loop.isSame)
    loop(scope, builder)
    return builder.finish()
  }
}
