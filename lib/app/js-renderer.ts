import type { BuildEnv } from '../../interpreter/3-run/components/build-env.js'
import type { BuildResults } from '../../interpreter/3-run/components/build-out.js'
import { EventEnv } from '../../interpreter/3-run/scheduling/event-env.js'
import { Scheduler } from '../../interpreter/3-run/scheduling/scheduler.js'
import { fault } from '../../interpreter/errors/vugu-error.js'
import { addVuguMethods } from '../../interpreter/vugu-spellings.js'
import { documentOf, native } from '../../renderer/dom/browser/native.js'
import { DomRenderer, type MountTarget } from '../../renderer/dom/dom-renderer.js'
import { PageEvents } from '../../renderer/dom/input/page-events.js'
import { hideFault, showFault } from './error-panel.js'

/** The apps that are in the page, which follow changes to registered tags and edited files. */
export const liveEnvs = new Set<BuildEnv>()

function findTarget(target: string | MountTarget | undefined): MountTarget {
  let element
  try {
    if (target)
      element = typeof target === 'string' ? native(document).querySelector(target) : target
    else if (target !== null)
      element = native(document).getElementById('vugu_mount_point') ?? native(document).body
  } catch {
    // No DOM, or no valid selector: either way there is no such element.
  }
  if (!element) throw fault('missing-target', undefined, String(target || 'element'))
  return element
}

/** Keeps the DOM in step with the results of builds. See `BuildEnv` for the loop that drives it. */
export class JSRenderer {
  /** @internal */
  readonly scheduler = new Scheduler()
  readonly eventEnv = new EventEnv(this)
  /** @internal */
  readonly target: MountTarget
  /** @internal Whether the first render takes over the static HTML in the target. */
  hydrates = false
  readonly #dom: DomRenderer
  #results?: BuildResults
  #isReleased = false
  #waiting?: Promise<boolean>
  #wake?: (shouldRender: boolean) => void

  /** @param target its children are replaced. The default is `#vugu_mount_point`, else the body. */
  constructor(target?: string | Element | ShadowRoot) {
    this.target = findTarget(target)
    const events = (this.scheduler.events = new PageEvents(this.target, this.scheduler))
    this.#dom = new DomRenderer(this.target, events, (error) => this.scheduler.report(error))
    this.scheduler.onError = (error) => showFault(error, documentOf(this.target))
    this.scheduler.onRecover = hideFault
  }

  /** @internal Whether the root starts with `<html>`. */
  get ownsPage(): boolean {
    return this.#dom.ownsPage
  }

  /**
   * Updates the DOM, then calls the `rendered` hooks. If page scripts are still loading, the hooks
   * wait for them, and the result is a promise that does too. It also waits for a build that Go has blocked.
   */
  render(results: BuildResults): Promise<void> | undefined {
    if (this.#isReleased) return
    this.#results = results
    this.serve(results.pass.env)
    if (results.pass.pending) return this.#renderWhenBuilt(results)
    const { pass } = results
    this.scheduler.inPass(() => this.#dom.render(pass, this.hydrates))
    this.hydrates = false
    return this.#finish(results)
  }

  /** Settles with true when there is reason to render, and with false once released. */
  eventWait(): Promise<boolean> {
    if (this.#isReleased) return Promise.resolve(false)
    return (this.#waiting ??= new Promise((resolve) => {
      this.#wake = (shouldRender) => {
        this.#waiting = this.#wake = this.scheduler.onDue = undefined
        resolve(shouldRender)
      }
      this.scheduler.onDue = () => this.#wake!(true)
    }))
  }

  /** Destroys the components, and removes their nodes, styles and listeners. */
  release(): void {
    if (this.#isReleased) return
    this.#isReleased = true
    this.#wake?.(false)
    const env = this.#results?.pass.env
    const tearDown = (): void => {
      if (env) liveEnvs.delete(env)
      env?.release()
      this.#dom.release()
      this.#results = undefined
      this.scheduler.stop()
    }
    // A hook or a handler may ask for this while the pass is still using what it would remove.
    if (this.scheduler.isInPass) queueMicrotask(tearDown)
    else tearDown()
  }

  /** @internal Gives a BuildEnv this renderer's schedule, locks and error handling. */
  serve(env: BuildEnv): void {
    if (this.#results) liveEnvs.add(env)
    if (env.scheduler === this.scheduler) return
    this.scheduler.absorb(env.scheduler)
    env.scheduler = this.scheduler
    env.eventEnv = this.eventEnv
  }

  async #renderWhenBuilt(results: BuildResults): Promise<void> {
    const release = this.scheduler.hold()
    try {
      await results.pass.pending
      if (results === this.#results) return this.render(results)
    } finally {
      release()
    }
  }

  #finish(results: BuildResults): Promise<void> | undefined {
    const { loading } = this.#dom
    if (loading) return loading.then(() => this.#finish(results))
    // A later pass has taken over, and finishes for both.
    if (this.#isReleased || results !== this.#results) return
    this.scheduler.inPass(() => {
      this.#dom.populate()
      results.pass.notifyRendered()
    })
    void this.scheduler.finishRender()
  }
}

addVuguMethods(JSRenderer.prototype, 'render eventWait eventEnv release')
