import { BuildEnv, type Builder } from '../../interpreter/3-run/components/build-env.js'
import { fault, type VuguError } from '../../interpreter/errors/vugu-error.js'
import { prepareRoot } from '../app/root.js'
import type { Source } from '../loading/load.js'
import { StaticRenderer } from './static-renderer.js'

/** An async `init` may bring in components that have one too, but not for ever. */
const MAX_BUILDS = 600

/**
 * Renders a component to HTML, once every async `init` has settled. Any fault rejects.
 *
 * @example
 * const html = await renderToString('./page.vugu', { props: { title: 'Hello' } })
 */
export async function renderToString(
  source: Source | Builder,
  { props }: { props?: Record<string, unknown> } = {},
): Promise<string> {
  const env = new BuildEnv()
  const faults: VuguError[] = []
  const inits: Promise<unknown>[] = (env.startedInits = [])
  let onFault: (() => void) | undefined
  env.scheduler.onError = (error) => {
    faults.push(error)
    onFault?.()
  }
  // No loop drives this app, so an `init` that awaits `update` must not wait for one.
  env.scheduler.stop()
  try {
    const { component } = await prepareRoot(source, env, props)
    for (let builds = 0; builds < MAX_BUILDS; builds++) {
      const results = env.runBuild(component)
      const isSettled = !inits.length
      if (!isSettled && !faults.length) {
        await new Promise<unknown>((resolve) => {
          onFault = () => resolve(undefined)
          void Promise.allSettled(inits.splice(0)).then(resolve)
        })
      }
      if (faults.length) throw faults[0]
      if (isSettled) return new StaticRenderer().render(results)
    }
    throw fault('render-loop', env.pass?.root.site)
  } finally {
    env.release()
    env.scheduler.stop()
  }
}
