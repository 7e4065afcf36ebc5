import { warn } from '../../errors/vugu-error.js'
import type { Instance } from './instance.js'

const MAX_IN_A_ROW = 10

/** For each instance, how many calls of `compute` in a row have had a field assigned meanwhile. */
const streaks = new WeakMap<Instance, number>()

/**
 * Warns of an async `compute` that keeps itself going. Each round waits for the network or a timer,
 * so the scheduler does not see it as a runaway.
 */
export function watchForComputeLoop(instance: Instance, computing: Promise<unknown>): void {
  const before = instance.lateAssignments
  const count = (): void => {
    const streak = instance.lateAssignments > before ? (streaks.get(instance) ?? 0) + 1 : 0
    streaks.set(instance, streak)
    if (streak === MAX_IN_A_ROW) warn('compute-loop', instance.site, instance.name)
  }
  computing.then(count, count)
}
