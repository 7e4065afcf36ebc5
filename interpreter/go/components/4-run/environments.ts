// Each of the library's BuildEnvs, as Go knows it.
import type { BuildEnv } from '../../../3-run/components/build-env.js'
import type { BuildResults } from '../../../3-run/components/build-out.js'
import type { Scope } from '../../../3-run/markup/scope.js'
import type { Site } from '../../../errors/source-file.js'
import { cached } from '../../../vdom/cached.js'
import { complete, type Coroutine } from '../../runtime/coroutines.js'
import { awaitPromise } from '../../runtime/goroutines.js'
import type { Interface } from '../../runtime/interfaces.js'
import { notNil } from '../../runtime/panics.js'
import type { GoFunction, Type } from '../../runtime/types.js'
import type { EventLock } from './event-lock.js'
import type { GoApp } from './go-app.js'
import type { GoComponent } from './go-component.js'

export interface Environment {
  /** The `*BuildEnv` of build.go. */
  readonly pointer: { readonly wire: GoFunction | null; readonly eventEnv: Interface | null }
  /** What its handlers hold: that of the renderer which shows it. */
  lock: EventLock
}

export class Environments {
  readonly #known = new WeakMap<BuildEnv, Environment>()

  constructor(readonly app: GoApp) {}

  /** One that Go has not made belongs to an app that JavaScript drives. */
  of(env: BuildEnv): Environment {
    return cached(this.#known, env, () => {
      const lock = this.app.newLock()
      lock.serve(env)
      return { pointer: this.app.library.hostedEnv(env, lock) as Environment['pointer'], lock }
    })
  }

  /** `vugu.NewBuildEnv` */
  create(pointer: unknown): BuildEnv {
    const { core, host } = this.app
    const env = new core.BuildEnv()
    env.isLenient = !host.hydrates
    env.scheduler.onError = host.report
    this.#known.set(env, { pointer: pointer as Environment['pointer'], lock: this.app.newLock() })
    return env
  }

  *runBuild(env: BuildEnv, root: Interface | null): Coroutine<BuildResults> {
    const component = notNil(this.app.classes.componentOf(root))
    while (env.pass?.pending) yield* awaitPromise(env.pass.pending)
    const results = env.runBuild(component)
    while (results.pass.pending) yield* awaitPromise(results.pass.pending)
    return results
  }

  /** Gives a component to the wire function, as a step of the build. */
  wire({ host }: Scope, site: Site, builder: Interface | null): Interface | null {
    const { app } = this
    const { pointer } = this.of(host.env)
    if (!pointer.wire) return builder
    return app.inBuild(host, site, () => app.library.wired(pointer, builder)) as Interface | null
  }

  /** A build that is begun again makes its new components again. They take over from the first ones. */
  wireNew({ host }: Scope, site: Site, component: GoComponent): void {
    const { app } = this
    const { pointer } = this.of(host.env)
    if (!pointer.wire && !app.markupCanBlock) return
    const wired = app.inBuild(host, site, () => app.library.wired(pointer, component.$boxed))
    component.$adopt((wired as Interface).value)
  }

  /**
   * Runs `vuguSetup` for an app that JavaScript drives, and gives its root, or else `wanted`.
   * @param resultType Its result's, unless that is an interface.
   */
  *setUp(
    env: BuildEnv,
    setup: GoFunction,
    resultType: Type | undefined,
    wanted: GoComponent,
    takesAnyRoot: boolean,
  ): Coroutine<object> {
    const { classes, library } = this.app
    const { pointer } = this.of(env)
    const value = (yield* complete(setup(pointer, pointer.eventEnv))) ?? null
    const root = classes.componentOf(
      resultType ? { type: resultType, value } : (value as Interface | null),
    )
    if (root && (takesAnyRoot || root.constructor === wanted.constructor)) return root
    yield* complete(library.wired(pointer, wanted.$boxed))
    return wanted
  }
}
