import type { Loop } from '../../3-run/markup/code.js'
import { MAX_ITERATIONS } from '../../3-run/markup/rows.js'
import type { Scope } from '../../3-run/markup/scope.js'
import type { Site } from '../../errors/source-file.js'
import { fault } from '../../errors/vugu-error.js'
import type { Expression } from './expression.js'
import { iterate } from './iterate.js'

type Values = readonly unknown[]

/** `init; test; step`. See `LoopHead` for the functions that these two are given. */
export function countingLoop(run: Expression): Loop {
  return (scope, rows) => rows.share(run.evaluate(scope, (values: Values) => rows.add(values)))
}

/** Gives the values of a loop's variables, from an item and its key in the order that they are named. */
type Bind = (scope: Scope, first: unknown, second: unknown) => Values

export function byPattern(bind: Expression): Bind {
  return (scope, first, second) => bind.evaluate(scope, first, second) as Values
}

export function byPosition(names: readonly string[]): Bind {
  return names.length === 1 ? (_, first) => [first] : (_, first, second) => [first, second]
}

export function collectionLoop(isOf: boolean, source: Expression, bind: Bind, site: Site): Loop {
  const valuesOf: Bind = isOf ? bind : (scope, item, key) => bind(scope, key, item)
  return (scope, rows) => {
    try {
      const items = source.run(scope)
      if (!Array.isArray(items)) {
        return iterate(items, isOf, site, (item, key, identity) =>
          rows.add(valuesOf(scope, item, key), identity),
        )
      }
      // Most rows come from arrays, and V8 drops its optimised code with each callback that it has seen.
      if (items.length > MAX_ITERATIONS) throw fault('loop-too-long', site)
      for (let index = 0; index < items.length; index++)
        rows.add(valuesOf(scope, items[index], index), index)
    } catch (thrown) {
      throw source.explain(thrown, scope)
    }
  }
}
