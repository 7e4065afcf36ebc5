import { latest } from '../../interpreter/3-run/components/component-class.js'
import type { Instance } from '../../interpreter/3-run/components/instance.js'
import type { PageNodes } from '../../interpreter/vdom/content.js'
import { RunningApp } from '../app/mount.js'
import { pageParsed } from '../app/page-parsed.js'
import { update } from '../app/update.js'
import { findTag, mayInject } from '../loading/registry.js'
import { ElementInputs } from './element-inputs.js'
import { OutputMark } from './first-children.js'
import { showUntilRetried } from './retries.js'
import {
  isInLoadingTag,
  outerHostOf,
  outerTags,
  outerTagsStarted,
  type OuterTag,
} from './tags-around.js'

/** The elements whose first render is under way. */
const starting = new Map<Promise<void>, string>()

/** Settles when the elements that are starting, all or those of one tag, have rendered. */
export function elementsStarted(tag?: string): Promise<unknown> {
  return Promise.all(
    [...starting].filter(([, name]) => !tag || name === tag).map(([start]) => start),
  )
}

/** Those that may inject from a tag around them which is still loading. No other waits for one. */
const waiting = new Set<Host>()

/** To be called when a tag has been defined, or has failed to load. */
export function startWaitingElements(): void {
  for (const host of [...waiting]) host.connect()
}

/** Runs the component of one custom element, as an app of its own. */
class Host implements OuterTag {
  started: Promise<unknown> | undefined
  readonly #inputs: ElementInputs
  // Which attributes a component takes is known only from its instance, too late for `observedAttributes`.
  readonly #observer = new MutationObserver((records) => this.#attributesChanged(records))
  #app?: RunningApp

  constructor(readonly element: HTMLElement) {
    this.#inputs = new ElementInputs(element)
    outerTags.set(element, this)
  }

  get root(): Instance | undefined {
    return this.#app?.env.pass?.root
  }

  get slots(): PageNodes[] {
    return this.#inputs.slots
  }

  connect(): void {
    const { element } = this
    waiting.delete(this)
    if (this.#app || !element.isConnected) return
    const injects = mayInject(findTag(element.localName))
    if (injects && isInLoadingTag(element)) return void waiting.add(this)

    const app = (this.#app = new RunningApp(element))
    app.env.isLenient = true
    app.env.rootTag = element.localName
    app.env.outerHost = () => outerHostOf(element)
    app.currentType = () => latest(findTag(element.localName)!)
    let isNew = true
    app.prepare = (root) => {
      this.#inputs.applyTo(root, isNew)
      isNew = false
      this.#observer.observe(element, { attributes: true })
    }

    const mark = new OutputMark(element)
    app.afterRender = () => mark.update(this.slots.map(({ nodes }) => nodes as Node[]))

    // While the page is being parsed, the element's children have not arrived yet.
    const parsed = Promise.resolve(pageParsed())
    const start = (injects ? parsed.then(() => outerTagsStarted(element)) : parsed)
      .then(() => app.start(app.currentType()))
      .catch((thrown) => {
        this.#stop()
        showUntilRetried(thrown, () => this.connect(), element.localName)
      })
      .finally(() => starting.delete(start))
    starting.set(start, element.localName)
    this.started = start
  }

  /** A move is a removal and an insertion in one go, so the removal counts only if it lasts. */
  disconnect(): void {
    queueMicrotask(() => this.element.isConnected || this.#stop())
  }

  /** Applies the changes that the observer has not delivered yet. */
  flush(): void {
    this.#attributesChanged(this.#observer.takeRecords())
  }

  #stop(): void {
    this.flush()
    this.#observer.disconnect()
    this.#app?.unmount()
    this.#app = undefined
  }

  #attributesChanged(records: MutationRecord[]): void {
    for (const { attributeName } of records) this.#inputs.attributeChanged(attributeName!, true)
    if (records.length) void update(this.#app!.root)
  }
}

/** Makes a registered tag work in the page, where the browser allows its name. */
export function defineElement(tag: string): void {
  if (!tag.includes('-') || !globalThis.customElements || customElements.get(tag)) return
  class ComponentElement extends HTMLElement {
    readonly #host = new Host(this)

    connectedCallback(): void {
      this.#host.connect()
    }

    disconnectedCallback(): void {
      this.#host.disconnect()
    }

    override setAttribute(name: string, value: string): void {
      super.setAttribute(name, value)
      this.#host.flush()
    }

    override removeAttribute(name: string): void {
      super.removeAttribute(name)
      this.#host.flush()
    }
  }
  try {
    customElements.define(tag, ComponentElement)
  } catch {
    // A name that HTML reserves, such as font-face. It still works in templates.
  }
}
