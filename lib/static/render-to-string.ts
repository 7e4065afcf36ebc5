import { BuildEnv, type Builder } from '../../interpreter/3-run/components/build-env.js'
import { prepareRoot } from '../app/root.js'
import { settledBuild } from '../app/settled-build.js'
import type { Source } from '../loading/load.js'
import { StaticRenderer } from './static-renderer.js'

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
  const env = new BuildEnv()
  const failure = new AbortController()
  env.scheduler.onError = (error) => failure.abort(error)
  env.scheduler.willRender = false
  try {
    const { component } = await prepareRoot(source, env, props)
    return new StaticRenderer().render(await settledBuild(component, env, failure.signal))
  } finally {
    env.release()
    env.scheduler.stop()
  }
}
