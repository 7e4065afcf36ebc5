import { fault, faultFrom } from '../../errors/vugu-error.js'
import type { VGNode } from '../../vdom/vgnode.js'
import { addVuguMethods } from '../../vugu-spellings.js'
import { EventEnv } from '../scheduling/event-env.js'
import { Scheduler } from '../scheduling/scheduler.js'
import { BuildResults, type BuildOut } from './build-out.js'
import { watchForComputeLoop } from './compute-loop.js'
import { BuildPass } from './build-pass.js'
import { BuilderMemory, type CompKey } from './builder-memory.js'
import { isComponent } from './component-class.js'
import { Instance } from './instance.js'

/** The argument of a Builder's `build`. */
export interface BuildIn {
  readonly buildEnv: BuildEnv
}

/** Anything that can stand as a component. An object from a `.vugu` file is a `Builder<BuildOut>`. */
export interface Builder<Output = BuildOut | VGNode | VGNode[] | null> {
  /** Returns a BuildOut, or just its nodes, or null for no output. */
  build(buildIn: BuildIn): Output
}

/**
 * Builds a tree of components, and keeps their state from one pass to the next.
 *
 * @example
 * const buildEnv = new BuildEnv()
 * const renderer = new JSRenderer('#app')
 * do renderer.render(buildEnv.runBuild(root))
 * while (await renderer.eventWait())
 */
export class BuildEnv {
  /** @internal */
  scheduler = new Scheduler()
  /** @internal */
  eventEnv = new EventEnv(this)
  /** @internal */
  passNumber = 0
  /** @internal The last pass. */
  pass?: BuildPass
  /** @internal The instance whose build is under way. */
  building?: Instance
  /** @internal Collects the promises of async `init` hooks and watchers, for whoever sets it. */
  startedInits?: Promise<unknown>[]
  /** @internal Is given the promise of each async `compute` hook. */
  onAsyncCompute: typeof watchForComputeLoop = watchForComputeLoop
  /** @internal Whether a fault in the first build is reported like any other, instead of thrown. */
  isLenient = false
  /** @internal Whether a new root is a new version of the old one, and takes over its state. */
  keepsRootState = false

  /** @internal The registered tag that the root stands for, if it does. */
  rootTag?: string
  /** @internal For a tag in the page, finds the component of another app that it is shown in. */
  outerHost?: () => Instance | undefined
  /** @internal The components of other apps whose values have been injected into this one. */
  readonly outerProviders = new Set<Instance>()

  #wire?: (component: object) => void
  readonly #memory = new BuilderMemory(this)

  /**
   * Builds `builder` and all below it. A fault in the first build is thrown; after that, a component
   * that fails keeps its last output and the fault is reported.
   */
  runBuild(builder: object): BuildResults {
    const { scheduler } = this
    if (!isComponent(builder)) {
      throw fault('not-a-component', undefined, 'The root')
    }
    if (scheduler.isInPass) {
      throw faultFrom('A render cannot start another', 'hook-threw', this.pass?.root.site)
    }
    if (this.pass?.pause) {
      scheduler.request()
      return new BuildResults(this.pass)
    }
    const old = this.pass?.root
    const root =
      old?.source === builder && !old.isOutdated ? old : new Instance(this, undefined, builder)
    if (root !== old && this.keepsRootState) root.predecessor = old

    const pass = (this.pass = new BuildPass(this, root, scheduler.wasUnlocked, old))
    this.passNumber++
    scheduler.startBuild()
    pass.pending = this.#advance(pass, !old && !this.isLenient)
    return new BuildResults(pass)
  }

  /** Gives a promise if the pass has to wait for something. */
  #advance(pass: BuildPass, throws: boolean): Promise<void> | undefined {
    const { scheduler } = this
    pass.pending = undefined
    if (pass !== this.pass) return
    scheduler.inPass(() => pass.run())
    if (pass.pause) return pass.pause.then(() => (pass.pending = this.#advance(pass, throws)))

    const fatal = throws && pass.faults[0]
    if (fatal) {
      this.release()
      throw fatal
    }
    scheduler.inPass(() => pass.faults.forEach((error) => scheduler.report(error)))
  }

  /** Sets the function that each component is given to whenever it is created or re-used. */
  setWireFunc<Component extends object = Record<string, unknown>>(
    wire: (component: Component) => void,
  ): void {
    this.#wire = wire as (component: object) => void
  }

  /** Gives a component to the wire function now, if there is one. */
  wireComponent(component: object): void {
    this.#wire?.(component)
  }

  /** The component that the running Builder used for this key in its last build. It is given once. */
  cachedComponent<Component extends object = Record<string, unknown>>(
    key: CompKey,
  ): Component | null {
    return ((this.building?.memory ?? this.#memory).cached(key) as Component) ?? null
  }

  /** Keeps a component for the running Builder's next build to find with `cachedComponent`. */
  useComponent(key: CompKey, component: object): void {
    ;(this.building?.memory ?? this.#memory).use(key, component)
  }

  /** @internal Whether registering a tag can change the output. */
  uses(tag: string): boolean {
    const mentions = ({ template }: Instance): unknown =>
      template?.tags.has(tag) || template?.code.references.length
    return tag === this.rootTag || Boolean(this.pass?.outlets.some(mentions))
  }

  /** @internal Asks for a render in which no component is skipped. */
  refresh(): void {
    for (const instance of this.pass?.outlets ?? []) instance.invalidate()
  }

  /** @internal Destroys every component. */
  release(): void {
    const { pass } = this
    this.pass = undefined
    if (pass) this.scheduler.inPass(() => pass.destroyAll())
  }
}

addVuguMethods(
  BuildEnv.prototype,
  'runBuild setWireFunc wireComponent cachedComponent useComponent',
)
