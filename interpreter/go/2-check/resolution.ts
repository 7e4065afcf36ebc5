/** Declarations are checked when first needed, so their order is free. This finds the cycles. */
import type { Checker } from './checker.js'
import type { Entity } from './types/entities.js'

/** How many declarations may wait for each other at once, which the engine's stack must hold. */
export const DEEPEST_DEPENDENCY = 250

export function reportTooDeep(checker: Checker, { site }: Entity): void {
  checker.report(
    'go-limit',
    site,
    `A declaration may rest on a chain of ${DEEPEST_DEPENDENCY} later ones`,
  )
}

/** Wraps the check of a declaration. A call from within that check is reported, and gives undefined. */
export function guardAgainstCycles<Result>(
  checker: Checker,
  entity: Entity,
  check: () => Result,
): () => Result | undefined {
  let isRunning = false
  return () => {
    const { pending } = checker
    if (isRunning) {
      const through = pending.slice(pending.lastIndexOf(entity) + 1).map(({ name }) => name)
      checker.report(
        'go-declaration-cycle',
        entity.site,
        entity.name,
        through,
        entity.kind === 'variable',
      )
    } else if (pending.length >= DEEPEST_DEPENDENCY) reportTooDeep(checker, entity)
    else {
      isRunning = true
      pending.push(entity)
      checker.lastSite = entity.site
      const result = check()
      pending.pop()
      isRunning = false
      return result
    }
  }
}

/** Has `check` run when the type of any of `entities` is first read. */
export function resolveOnDemand(
  checker: Checker,
  entities: readonly Entity[],
  check: () => void,
): void {
  const resolve = guardAgainstCycles(checker, entities[0], () => {
    check()
    for (const entity of entities) entity.resolve = undefined
  })
  for (const entity of entities) entity.resolve = resolve
}
