import { BuildEnv, type Builder } from '../../interpreter/3-run/components/build-env.js'
import type { BuildResults } from '../../interpreter/3-run/components/build-out.js'
import { fault, type VuguError } from '../../interpreter/errors/vugu-error.js'
import { prepareRoot } from '../app/root.js'
import type { Source } from '../loading/load.js'
import { AsyncComputes } from './async-computes.js'
import { StaticRenderer } from './static-renderer.js'

/** An async hook may bring in components that have one too, but not for ever. */
const MAX_BUILDS = 600

/**
 * Renders a component to HTML, once every async `init` and `compute` has settled. Any fault rejects.
 *
 * @example
 * const html = await renderToString('./page.vugu', { props: { title: 'Hello' } })
 */
export async function renderToString(
  source: Source | Builder,
  { props }: { props?: Record<string, unknown> } = {},
): Promise<string> {
  return renderSettled(source, props, (results) => new StaticRenderer().render(results))
}

/** Builds until every async hook has settled, and has `write` turn the last build into output. */
export async function renderSettled<Output>(
  source: Source | Builder,
  props: Record<string, unknown> | undefined,
  write: (results: BuildResults) => Output,
): Promise<Output> {
  const env = new BuildEnv()
  const faults: VuguError[] = []
  const inits: Promise<unknown>[] = (env.startedInits = [])
  const computes = new AsyncComputes()
  env.onAsyncCompute = (instance, promise) => computes.started.set(instance, promise)
  let onFault: (() => void) | undefined
  env.scheduler.onError = (error) => {
    faults.push(error)
    onFault?.()
  }
  /** Waits for the hooks of the last build, or for a fault. True if they brought nothing new. */
  const waitForHooks = (): Promise<boolean> =>
    new Promise((resolve, reject) => {
      onFault = () => resolve(false)
      Promise.all([computes.settle(), Promise.allSettled(inits.splice(0))]).then(
        ([hasNews, settledInits]) => resolve(!hasNews && !settledInits.length),
        reject,
      )
    })
  // No loop drives this app, so an `init` that awaits `update` must not wait for one.
  env.scheduler.stop()
  try {
    const { component } = await prepareRoot(source, env, props)
    let wasQuiet = false
    for (let builds = 0; builds < MAX_BUILDS; builds++) {
      const results = env.runBuild(component)
      if (results.pass.pending) await results.pass.pending
      const isAsync = inits.length > 0 || computes.started.size > 0
      const isQuiet = !isAsync || faults.length > 0 || (await waitForHooks())
      if (faults.length) throw faults[0]
      // As in a page, one more build shows what a hook has changed other than by assigning a field.
      const { sequel } = results.pass
      const isDone = !sequel && (!isAsync || (isQuiet && wasQuiet))
      if (isDone) return write(results)
      wasQuiet = isQuiet
      env.scheduler.isEcho = sequel === 'echo'
    }
    throw fault('render-loop', env.pass?.root.site)
  } finally {
    computes.stop()
    env.release()
    env.scheduler.stop()
  }
}
