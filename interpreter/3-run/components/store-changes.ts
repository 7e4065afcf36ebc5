/** How a change to a store becomes renders. */
import { Reads } from '../tracking/reactive.js'
import type { BuildPass } from './build-pass.js'
import type { Instance } from './instance.js'

/** While any app is building, those whose reads have been changed. It may yet come to them. */
let changedInBuild: Map<Reads, Instance> | undefined

/** Reads that render a component when they change. */
export function readsFor(instance: Instance): Reads {
  return new Reads((reads) => {
    if (changedInBuild) changedInBuild.set(reads, instance)
    else instance.requestRenders()
  })
}

/**
 * Runs a pass, and then renders whatever it has left out of date. A pass that only repeats the code
 * of the one before would leave it so again, so that asks for one more render and not for a series.
 */
export function followingChanges(pass: BuildPass, run: () => void): void {
  const outer = changedInBuild
  const changed = (changedInBuild = new Map<Reads, Instance>())
  try {
    run()
  } finally {
    changedInBuild = outer
  }
  const isEcho = !pass.hasNews
  if (isEcho && pass.env.scheduler.isEcho) return
  for (const [{ isStale }, instance] of changed) {
    if (!isStale) continue
    instance.requestRenders(isEcho)
    if (instance.env === pass.env) pass.isBehind = true
  }
}
