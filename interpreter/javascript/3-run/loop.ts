import type { Loop } from '../../3-run/markup/code.js'
import type { Site } from '../../errors/source-file.js'
import type { Expression } from './expression.js'
import { iterate } from './iterate.js'

type Values = readonly unknown[]

/** `init; test; step`. See `LoopHead` for the functions that these two are given. */
export function countingLoop(run: Expression): Loop {
  return (scope, rows) => rows.share(run.evaluate(scope, (values: Values) => rows.add(values)))
}

export function collectionLoop(
  isOf: boolean,
  source: Expression,
  bind: Expression,
  site: Site,
): Loop {
  return (scope, rows) => {
    try {
      iterate(source.run(scope), isOf, site, (item, key, identity) => {
        rows.add(bind.evaluate(scope, isOf ? item : key, isOf ? key : item) as Values, identity)
      })
    } catch (thrown) {
      throw source.explain(thrown, scope)
    }
  }
}
