import { BuildEnv } from '../../interpreter/3-run/components/build-env.js'
import type { BuildResults } from '../../interpreter/3-run/components/build-out.js'
import { latest, type ComponentClass } from '../../interpreter/3-run/components/component-class.js'
import { applyProps } from '../../interpreter/3-run/components/fields.js'
import type { EventEnv } from '../../interpreter/3-run/scheduling/event-env.js'
import { faultFrom, type VuguError } from '../../interpreter/errors/vugu-error.js'
import type { Source } from '../loading/load.js'
import { JSRenderer } from './js-renderer.js'
import { pageParsed } from './page-parsed.js'
import { construct, prepareRoot, type Root } from './root.js'
import { settledBuild } from './settled-build.js'

export interface MountOptions {
  /** Values for the root's fields. */
  props?: Record<string, unknown>
  /** Takes the faults of later renders, handlers and hooks, in place of the console and the panel. */
  onError?: (error: VuguError) => void
  /** Takes over the HTML that `renderToString` has written into the target, and keeps its nodes. */
  hydrate?: boolean
}

export interface App<Component extends object = Record<string, unknown>> {
  readonly root: Component
  readonly eventEnv: EventEnv
  /** Destroys the components, and removes their nodes, styles and listeners. */
  unmount(): void
}

/** The app in each target, which a new one displaces. */
const occupants = new WeakMap<Node, RunningApp>()
let appCount = 0

/** A root, a BuildEnv and a renderer, and the loop that joins them. */
export class RunningApp implements App<object> {
  readonly env = new BuildEnv()
  readonly eventEnv: EventEnv
  /** Gives a new version of the root what the first one was given. */
  prepare?: (root: object) => void
  /** Called when the DOM has been updated. */
  afterRender?: () => void
  /** The class that the root should have by now. */
  currentType = (): ComponentClass => latest(this.root.constructor as ComponentClass)
  readonly #renderer: JSRenderer
  readonly #number = ++appCount
  #root!: Root
  #isUnmounted = false
  /** Ends the wait for async hooks that comes before hydration. */
  #settling?: AbortController

  constructor(
    target: string | Element | ShadowRoot | undefined,
    { onError, hydrate }: MountOptions = {},
  ) {
    this.#renderer = new JSRenderer(target)
    this.#renderer.hydrates = Boolean(hydrate)
    this.#renderer.serve(this.env)
    this.eventEnv = this.#renderer.eventEnv
    this.env.keepsRootState = true
    if (onError) this.env.scheduler.onError = onError
  }

  get root(): object {
    return this.#root?.component
  }

  get ownsPage(): boolean {
    return this.#renderer.ownsPage
  }

  async start(source: unknown, props?: MountOptions['props']): Promise<void> {
    try {
      this.#root = await prepareRoot(source, this.env, props)
      if (this.#isDisplaced()) return
      this.prepare?.(this.root)
      this.prepare ??= (root) => applyProps(root, props)
      const { target, hydrates } = this.#renderer
      const results = hydrates ? await this.#settle() : this.env.runBuild(this.root)
      if (!results || this.#isDisplaced()) return this.env.release()
      occupants.get(target)?.unmount()
      occupants.set(target, this)
      this.env.scheduler.onDue = () => this.#render()
      await this.#show(results)
    } catch (thrown) {
      this.unmount()
      throw thrown
    }
  }

  unmount(): void {
    const { target } = this.#renderer
    this.#isUnmounted = true
    this.#settling?.abort()
    if (occupants.get(target) === this) occupants.delete(target)
    this.#renderer.release()
  }

  /** Of two apps for one target, the later wins, whichever loads first. */
  #isDisplaced(): boolean {
    const occupant = occupants.get(this.#renderer.target)
    if (occupant && occupant.#number > this.#number) this.unmount()
    return this.#isUnmounted
  }

  /** Builds as `renderToString` did. It gives nothing if the app is unmounted meanwhile. */
  async #settle(): Promise<BuildResults | undefined> {
    const { env } = this
    const { signal } = (this.#settling = new AbortController())
    env.scheduler.willRender = false
    try {
      const results = await settledBuild(this.root, env, signal)
      env.scheduler.willRender = !signal.aborted
      return results
    } catch (thrown) {
      env.release()
      if (!signal.aborted) throw thrown
    }
  }

  #render(): void {
    try {
      // A root that has injected from a component that is gone has to do so anew.
      const { outerProviders } = this.env
      const isOrphan =
        outerProviders.size && [...outerProviders].some(({ isDestroyed }) => isDestroyed)
      if (this.#root.isOwn && (isOrphan || this.currentType() !== this.root.constructor)) {
        outerProviders.clear()
        this.#root = { component: construct(this.currentType()), isOwn: true }
        this.prepare!(this.root)
      }
    } catch (thrown) {
      this.env.scheduler.report(faultFrom(thrown, 'script-threw', undefined))
    }
    void this.#show(this.env.runBuild(this.root))
  }

  #show(results: BuildResults): Promise<void> | undefined {
    const finished = this.#renderer.render(results)
    const notify = (): unknown => this.#isUnmounted || this.afterRender?.()
    if (results.pass.pending) return finished?.then(() => void notify())
    notify()
    return finished
  }
}

/**
 * Runs a component in the page, in place of the target's children. It settles after the first render.
 *
 * @param target an element, a shadow root or a selector. The default is `#vugu_mount_point`, else the body.
 * @example
 * const app = await mount('./root.vugu', '#app', { props: { user } })
 */
export function mount<Component extends object = Record<string, unknown>>(
  source: Source<Component>,
  target?: string | Element | ShadowRoot,
  options?: MountOptions,
): Promise<App<Component>>
/** Runs an object in the page: a Builder, or an instance of a class from a `.vugu` file. */
export function mount<Component extends object>(
  root: Component,
  target?: string | Element | ShadowRoot,
  options?: MountOptions,
): Promise<App<Component>>
export async function mount(
  source: unknown,
  target?: string | Element | ShadowRoot,
  options: MountOptions = {},
): Promise<App<object>> {
  // It is awaited further down, and must not count as unhandled until then.
  if (source instanceof Promise) source.catch(() => {})
  if (typeof target !== 'object') await pageParsed()
  const app = new RunningApp(target, options)
  await app.start(source, options.props)
  return {
    get root() {
      return app.root
    },
    eventEnv: app.eventEnv,
    unmount: () => app.unmount(),
  }
}
