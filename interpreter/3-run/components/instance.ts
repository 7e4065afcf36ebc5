import { LATE_SCRIPT, PRIVATE_IN_STORE } from '../../errors/catalogue.js'
import type { Site } from '../../errors/source-file.js'
import { faultFrom, type VuguError } from '../../errors/vugu-error.js'
import { NOTHING, Outlet, type Asset } from '../../vdom/content.js'
import { Scope } from '../markup/scope.js'
import type { EventEnv } from '../scheduling/event-env.js'
import type { ModTracker } from '../tracking/mod-tracker.js'
import { storesExist, type Reads } from '../tracking/reactive.js'
import type { BuildEnv } from './build-env.js'
import { BuilderMemory } from './builder-memory.js'
import { latest, templateOf, type ComponentClass } from './component-class.js'
import { findHooks, type Hooks } from './hooks.js'
import { upgradeInPlace } from './hot-swap.js'
import type { Inputs } from './inputs.js'
import type { Life } from './life.js'
import type { Template } from './template.js'
import { UserCall, type Watch } from './user-call.js'
import { watchFields, type State } from './watch-fields.js'

export const MAX_DEPTH = 500

/** One component at one place in the tree. */
export class Instance extends Outlet {
  readonly template: Template | undefined
  readonly scope: Scope
  readonly hooks: Hooks
  readonly state: State
  readonly depth: number
  /** What `data` means in its markup. */
  data: unknown
  inputs?: Inputs
  children: readonly Instance[] = NOTHING
  /** The children that the build under way has placed. */
  placed?: Instance[]
  /** The number of the last pass in which its parent placed it. */
  placedIn = 0
  /** The number of the last pass in which it built. */
  builtIn = 0
  assets: readonly Asset[] = NOTHING
  /** Present if it declares what it depends on. */
  tracker?: ModTracker
  /** What its `compute` and its markup have read from stores. Most instances have none of these. */
  declare computeReads?: Reads
  declare markupReads?: Reads
  declare life?: Life
  /** The fault that keeps it from building. */
  fault?: VuguError
  /** The instance that it replaces, from an older version of its file, until its first build. */
  predecessor?: Instance

  /** Whether its markup is all there is to its build. Known from the first one on. */
  isPlainTemplate?: boolean
  isStarted = false
  isDestroyed = false
  isDirty = true
  hasRendered = false
  showsSlots = false
  /** Whether it has the EventEnv, so that any `unlockRender` may be its own. */
  holdsEventEnv = false
  /** Counts the assignments to its fields outside passes and handlers. */
  lateAssignments = 0
  #memory?: BuilderMemory

  constructor(
    readonly env: BuildEnv,
    readonly parent: Instance | undefined,
    /** The class to construct, or the object to show. */
    readonly source: object,
  ) {
    super(typeof source === 'function' ? new (source as ComponentClass)() : upgradeInPlace(source))
    this.data = this.component
    this.template = templateOf(this.component)
    this.scope = new Scope(this, this)
    // Before any input is set, so that `@Destroy` cannot be taken for a hook.
    this.hooks = findHooks(this.component)
    this.state = watchFields(this.component)
    this.depth = (parent?.depth ?? 0) + 1
  }

  /** The live instances of its component: itself once started, and any others that show it. */
  get places(): readonly Instance[] {
    return this.state.places
  }

  get name(): string {
    return this.template?.className ?? this.component.constructor?.name ?? 'Builder'
  }

  get site(): Site | undefined {
    return this.template?.site ?? this.inputs?.placement.site ?? this.parent?.site
  }

  get eventEnv(): EventEnv {
    this.holdsEventEnv = true
    this.env.scheduler.requestSite = this.site
    return this.env.eventEnv
  }

  get memory(): BuilderMemory {
    return (this.#memory ??= new BuilderMemory(this.env))
  }

  get isOutdated(): boolean {
    return (
      this.template?.successor !== undefined && this.template.type === this.component.constructor
    )
  }

  get latestSource(): object {
    return typeof this.source === 'function' ? latest(this.source as ComponentClass) : this.source
  }

  /** Counts `child` as part of the build under way. */
  adopt(child: Instance): Instance {
    child.placedIn = this.env.passNumber
    ;(this.placed ??= []).push(child)
    return child
  }

  /** Hands over a child's state to the same component in a new version of this one. */
  takeChild(source: object): Instance | undefined {
    const child = this.children.find(
      (child) => child.placedIn >= 0 && child.latestSource === source,
    )
    if (child) child.placedIn = -1
    return child
  }

  /** Asks for a render that rebuilds this component, tracked or not, wherever it is still shown. */
  invalidate(isEcho = false): void {
    // Markup that a hand-written Builder built for itself is part of that Builder's output.
    if (!this.isStarted) this.parent?.invalidate(isEcho)
    for (const instance of this.places) instance.#request(isEcho)
  }

  /** Asks for a render of each app that shows this component, and leaves it to that whether to build. */
  requestRenders(isEcho = false): void {
    for (const { env, site } of this.places) {
      env.scheduler.requestSite = site
      env.scheduler.request(isEcho)
    }
  }

  fieldAssigned(): void {
    const { scheduler } = this.env
    this.inputs?.fieldAssigned?.(this)
    if (scheduler.isInPass) return
    if (!scheduler.handling.length) this.lateAssignments++
    if (scheduler.locks.isWriting) this.isDirty = true
    else this.#request(false)
  }

  #request(isEcho: boolean): void {
    this.isDirty = true
    this.env.scheduler.requestSite = this.site
    this.env.scheduler.request(isEcho)
  }

  /** Runs a user's code: see `UserCall`. */
  guard(
    action: (watch: Watch) => unknown,
    explain: (thrown: unknown) => VuguError,
    repeats: boolean,
  ): unknown {
    return new UserCall(this, explain, repeats).run(action)
  }

  /** Runs a user's code in answer to something that happened, such as `event`, and then renders. */
  handle(
    action: (watch: Watch) => unknown,
    explain: (thrown: unknown) => VuguError,
    event?: Event,
  ): unknown {
    const { events, handling } = this.env.scheduler
    const call = new UserCall(this, explain, false)
    call.onFinish = event && events?.beginHandler(event)
    this.env.scheduler.handled++
    handling.push(this)
    const result = call.run(action)
    handling.pop()
    this.invalidate()
    if (event) events?.endHandler(event)
    return result
  }

  explain(thrown: unknown, code: Parameters<typeof faultFrom>[1] = 'hook-threw'): VuguError {
    return faultFrom(thrown, code, this.site)
  }

  /** This instance and those above it, innermost first. */
  get lineage(): Instance[] {
    return [this, ...(this.parent?.lineage ?? [])]
  }

  blame(error: VuguError): VuguError {
    if (error.chain.length) return error
    error.chain = this.lineage.map(({ name }) => name)
    const isEarly = !this.hasRendered && this.template?.loadsScripts
    if (isEarly && /is not defined|find variable/.test(error.message)) error.message += LATE_SCRIPT
    if (storesExist() && /private (member|field|method)|Receiver must be/.test(error.message)) {
      error.message += PRIVATE_IN_STORE
    }
    return error
  }
}
