import { fault, type VuguError } from '../../errors/vugu-error.js'
import { NOTHING, type Asset, type Content, type Output } from '../../vdom/content.js'
import { storesExist } from '../tracking/reactive.js'
import type { BuildEnv } from './build-env.js'
import { buildByHand, buildsFromTemplate } from './hand-written.js'
import { callCompute, callHook } from './hooks.js'
import { carryFields } from './hot-swap.js'
import { MAX_DEPTH, type Instance } from './instance.js'
import { destroy, start } from './lifecycle.js'
import { followingChanges, readsFor } from './store-changes.js'

/** One walk over the tree of components, which builds those that need it. */
export class BuildPass implements Output {
  readonly outlets: Instance[] = []
  readonly assets: Asset[] = []
  /** The faults that are new in this pass. */
  readonly faults: VuguError[] = []
  /** The kind of render that has to follow, if it has changed something that it had output already. */
  sequel?: 'render' | 'echo'
  /** Set by code that has to wait, which then throws. Its component is visited again afterwards. */
  pause?: Promise<unknown>
  /** Present if it has paused. It settles when the pass is complete. */
  pending?: Promise<void>
  /** What is left to do, in order. */
  #steps: (() => void)[]
  /** Those with a `rendered` hook, children first. */
  readonly #toNotify: Instance[] = []
  readonly #removed: Instance[] = []
  readonly #oldRoot?: Instance
  readonly #assetLists = new Set<readonly Asset[]>()
  /** The components that recurse without end. No more of them are started. */
  #runaways?: Set<unknown>

  constructor(
    readonly env: BuildEnv,
    readonly root: Instance,
    readonly afterUnlock: boolean,
    oldRoot: Instance | undefined,
  ) {
    if (oldRoot !== root) this.#oldRoot = oldRoot
    this.#steps = [() => this.#visit(root), () => this.#finish()]
  }

  /** Goes on until it is complete, or has to pause. */
  run(): void {
    this.pause = undefined
    followingChanges(this, () => {
      for (const step of this.#steps.splice(0)) {
        if (this.pause) this.#steps.push(step)
        else step()
      }
    })
  }

  /** Ends the app's components, also those that a pass which has paused had yet to. */
  destroyAll(): void {
    this.#destroyRemoved()
    destroy(this.root)
  }

  #destroyRemoved(): void {
    for (const instance of this.#removed) destroy(instance)
    if (this.#oldRoot) destroy(this.#oldRoot)
  }

  #finish(): void {
    this.#destroyRemoved()
    const assets = [...this.#assetLists].flat()
    this.assets.push(...new Map(assets.map((asset) => [asset.key, asset])).values())
  }

  /** To be called once the DOM shows this pass. */
  notifyRendered(): void {
    for (const instance of this.#toNotify) if (!instance.isDestroyed) callHook(instance, 'rendered')
    for (const instance of this.outlets) instance.hasRendered ||= instance.builtIn > 0
  }

  #visit(instance: Instance): void {
    const { env } = this
    if (!instance.isStarted && this.#runaways?.has(instance.component.constructor)) return
    const { serial } = env.scheduler.locks
    try {
      if (this.#prepare(instance)) this.#track(instance, 'markupReads', this.#build)
    } catch (thrown) {
      env.scheduler.locks.releaseSince(serial)
      if (!this.pause) this.#fail(instance, thrown)
    }
    env.building = instance.placed = undefined
    if (this.pause) return this.#visitLater(instance)

    instance.predecessor = undefined
    this.outlets.push(instance)
    if (instance.assets.length) this.#assetLists.add(instance.assets)
    this.#visitChildren(instance, 0)
  }

  #visitLater(instance: Instance): void {
    instance.isDirty = true
    for (const child of instance.children) child.placedIn = instance.builtIn
    this.#steps.push(this.#visit.bind(this, instance))
  }

  #visitChildren(instance: Instance, first: number): void {
    const { children } = instance
    for (let index = first; index < children.length; index++) {
      this.#visit(children[index])
      if (this.pause)
        return void this.#steps.push(this.#visitChildren.bind(this, instance, index + 1))
    }
    if (instance.hooks.rendered && instance.builtIn) this.#toNotify.push(instance)
  }

  /** Runs all that comes before a build, and tells whether the markup has to be evaluated. */
  #prepare(instance: Instance): boolean {
    const { component, inputs, predecessor } = instance
    if (predecessor) carryFields(predecessor.component, component)
    inputs?.apply(instance)
    this.env.wireComponent(component)
    if (!instance.isStarted) start(instance)
    if (instance.life?.runWatchers()) instance.isDirty = true

    const { tracker } = instance
    tracker?.trackNext()
    const isModified = !tracker || tracker.modCheckAll(component)
    if (
      isModified ||
      instance.isDirty ||
      instance.fault ||
      instance.computeReads?.isStale ||
      instance.markupReads?.isStale ||
      (this.afterUnlock && instance.holdsEventEnv)
    ) {
      instance.isDirty = false
      if (instance.hooks.compute) {
        this.#track(instance, 'computeReads', callCompute)
        // A watcher may follow a field that `compute` derives, and assign one that it reads.
        if (instance.life?.runWatchers()) this.#track(instance, 'computeReads', callCompute)
      }
      return true
    }
    // A slot reads its author's state, which the tracker knows nothing about.
    return instance.showsSlots || inputs?.placement.hasSlots === true
  }

  /** Runs a step of a component's build, and notes what it reads from stores. */
  #track(
    instance: Instance,
    kind: 'computeReads' | 'markupReads',
    step: (this: BuildPass, instance: Instance) => void,
  ): void {
    if (storesExist()) {
      ;(instance[kind] ??= readsFor(instance)).track(step.bind(this, instance))
      return
    }
    step.call(this, instance)
    // This very step has made the first store, and may have read it unnoticed.
    if (storesExist()) instance.invalidate()
  }

  /** Changes nothing in the instance unless the whole build succeeds. */
  #build(instance: Instance): void {
    const { env } = this
    const { template, scope } = instance
    env.building = instance
    instance.showsSlots = false
    let content: Content
    let assets: readonly Asset[]
    if ((instance.isPlainTemplate ??= buildsFromTemplate(instance))) {
      template!.code.checkAgainst(instance.component)
      content = template!.markup.build(scope, instance.content)
      assets = template!.buildAssets(scope)
    } else [content, assets] = buildByHand(instance)

    const children: readonly Instance[] = instance.placed ?? NOTHING
    // Most components are leaves, and even an empty loop shows in a table of them.
    if (children !== instance.children) this.#replaceChildren(instance, children)
    instance.content = content
    instance.assets = assets
    instance.builtIn = env.passNumber
    if (instance.fault) env.scheduler.onRecover?.(instance.fault)
    instance.fault = undefined
  }

  #replaceChildren(instance: Instance, children: readonly Instance[]): void {
    if (children.length && instance.depth >= MAX_DEPTH) throw this.#tooDeep(children[0])
    for (const child of instance.children) {
      if (child.placedIn !== this.env.passNumber) this.#removed.push(child)
    }
    for (const { inputs } of children) if (inputs) inputs.values = inputs.proposed
    instance.children = children
  }

  #fail(instance: Instance, thrown: unknown): void {
    const error = instance.blame(instance.explain(thrown))
    const known = instance.fault
    // The same fault in every pass is reported once.
    if (known && String(known) === String(error)) return
    if (known) this.env.scheduler.onRecover?.(known)
    instance.fault = error
    this.faults.push(error)
  }

  #tooDeep(child: Instance): VuguError {
    const { lineage } = child
    const types = lineage.map(({ component }) => component.constructor)
    const length = Math.max(types.indexOf(types[0], 1), 1)
    this.#runaways = new Set([...(this.#runaways ?? []), ...types.slice(0, length)])
    const cycle = lineage.slice(0, length + 1).map(({ name }) => name)
    return fault(
      'components-too-deep',
      child.inputs?.placement.site ?? child.site,
      cycle.reverse().join(' > '),
    )
  }
}
