import type { BuildEnv } from '../../interpreter/3-run/components/build-env.js'
import type { BuildResults } from '../../interpreter/3-run/components/build-out.js'
import { fault } from '../../interpreter/errors/vugu-error.js'
import { AsyncComputes } from './async-computes.js'

/** An async hook may bring in components that have one too, but not for ever. */
const MAX_BUILDS = 600

/** Builds a root again and again, until every async `init` and `compute` has settled. */
export async function settledBuild(
  root: object,
  env: BuildEnv,
  signal: AbortSignal,
): Promise<BuildResults> {
  const { onAsyncCompute, scheduler } = env
  const inits: Promise<unknown>[] = (env.startedInits = [])
  const computes = new AsyncComputes()
  env.onAsyncCompute = (instance, promise) => computes.started.set(instance, promise)
  /** Waits for the hooks of the last build, or for the signal. True if they brought nothing new. */
  const waitForHooks = (): Promise<boolean> =>
    new Promise((resolve, reject) => {
      signal.onabort = () => resolve(false)
      Promise.all([computes.settle(), Promise.allSettled(inits.splice(0))]).then(
        ([hasNews, settledInits]) => resolve(!hasNews && !settledInits.length),
        reject,
      )
    })
  try {
    let wasQuiet = false
    for (let builds = 0; builds < MAX_BUILDS; builds++) {
      const results = env.runBuild(root)
      if (results.pass.pending) await results.pass.pending
      const isAsync = inits.length > 0 || computes.started.size > 0
      const isQuiet = !isAsync || signal.aborted || (await waitForHooks())
      signal.throwIfAborted()
      // As in a page, one more build shows what a hook has changed other than by assigning a field.
      const { sequel } = results.pass
      if (!sequel && (!isAsync || (isQuiet && wasQuiet))) return results
      wasQuiet = isQuiet
      scheduler.isEcho = sequel === 'echo'
    }
    throw fault('render-loop', env.pass?.root.site)
  } finally {
    computes.stop()
    env.startedInits = undefined
    env.onAsyncCompute = onAsyncCompute
  }
}
