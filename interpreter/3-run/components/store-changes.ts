/** How a change to a store becomes renders. */
import { Reads } from '../tracking/reactive.js'
import type { BuildPass } from './build-pass.js'
import type { Instance } from './instance.js'

interface Change {
  readonly reader: Instance
  /** Whether only a `compute` or markup has made it, and not a hook or a watcher that runs once. */
  readonly repeats: boolean
}

/** While any app is building, the reads that have been changed. It may yet come to their readers. */
let changedInBuild: Map<Reads, Change> | undefined

/** Reads that render a component when they change. */
export function readsFor(reader: Instance): Reads {
  return new Reads((reads) => {
    if (!changedInBuild) return reader.requestRenders()
    const repeats = Reads.areBeingNoted && changedInBuild.get(reads)?.repeats !== false
    changedInBuild.set(reads, { reader, repeats })
  })
}

/**
 * Runs a pass, and then renders whatever it has left out of date. A change that repeats would leave
 * it so again, and therefore asks for one more render and not for a series.
 */
export function followingChanges(pass: BuildPass, run: () => void): void {
  const outer = changedInBuild
  const changed = (changedInBuild = new Map<Reads, Change>())
  try {
    run()
  } finally {
    changedInBuild = outer
  }
  for (const [{ isStale }, { reader, repeats }] of changed) {
    if (!isStale || (repeats && pass.env.scheduler.isEcho)) continue
    reader.requestRenders(repeats)
    if (reader.env === pass.env && pass.sequel !== 'render')
      pass.sequel = repeats ? 'echo' : 'render'
  }
}
