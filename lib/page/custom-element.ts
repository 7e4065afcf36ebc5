import { latest } from '../../interpreter/3-run/components/component-class.js'
import type { Instance } from '../../interpreter/3-run/components/instance.js'
import { native } from '../../renderer/dom/browser/native.js'
import { RunningApp } from '../app/mount.js'
import { pageParsed } from '../app/page-parsed.js'
import { update } from '../app/update.js'
import { findTag, registry } from '../loading/registry.js'
import { ElementInputs } from './element-inputs.js'
import { OutputMark } from './first-children.js'
import { parentOf } from './presence.js'
import { showUntilRetried } from './retries.js'

/** The elements whose first render is under way. */
const starting = new Map<Promise<void>, string>()

/** Settles when the elements that are starting, all or those of one tag, have rendered. */
export function elementsStarted(tag?: string): Promise<unknown> {
  return Promise.all(
    [...starting].filter(([, name]) => !tag || name === tag).map(([start]) => start),
  )
}

const hosts = new WeakMap<Node, Host>()

/** The nearest registered tag around an element, defined yet or not. */
function tagAround(element: Element): Element | undefined {
  let above = parentOf(element) as Element | null
  while (above && !registry.has(native(above).localName)) above = parentOf(above) as Element | null
  return above ?? undefined
}

/** Runs the component of one custom element, as an app of its own. */
class Host {
  readonly #inputs: ElementInputs
  // Which attributes a component takes is known only from its instance, too late for `observedAttributes`.
  readonly #observer = new MutationObserver((records) => this.#attributesChanged(records))
  #app?: RunningApp
  /** Settles when its component has been built, or has failed to be. */
  #built?: Promise<unknown>

  constructor(readonly element: HTMLElement) {
    this.#inputs = new ElementInputs(element)
    hosts.set(element, this)
  }

  connect(): void {
    const { element } = this
    if (this.#app || !element.isConnected) return
    const app = (this.#app = new RunningApp(element))
    app.env.isLenient = true
    app.env.rootTag = element.localName
    app.env.outerHost = () => this.#outerHost()
    app.currentType = () => latest(findTag(element.localName)!)
    let isNew = true
    app.prepare = (root) => {
      this.#inputs.applyTo(root, isNew)
      isNew = false
      this.#observer.observe(element, { attributes: true })
    }

    const mark = new OutputMark(element)
    app.afterRender = () => mark.update(this.#inputs.slots.map(({ nodes }) => nodes as Node[]))

    // While the page is being parsed, the element's children have not arrived yet.
    const start = Promise.resolve(pageParsed())
      .then(() => this.#outerBuilt())
      .then(() => app.start(app.currentType()))
      .catch((thrown) => {
        this.#stop()
        showUntilRetried(thrown, () => this.connect(), element.localName)
      })
      .finally(() => starting.delete(start))
    starting.set(start, element.localName)
    this.#built = start
  }

  /** A move is a removal and an insertion in one go, so the removal counts only if it lasts. */
  disconnect(): void {
    queueMicrotask(() => this.element.isConnected || this.#stop())
  }

  /** Applies the changes that the observer has not delivered yet. */
  flush(): void {
    this.#attributesChanged(this.#observer.takeRecords())
  }

  /** A tag waits for the tags around it, as it may inject what they provide. */
  async #outerBuilt(): Promise<void> {
    for (let outer = tagAround(this.element); outer; outer = tagAround(outer)) {
      await registry.get(outer.localName)!.defined
      const host = hosts.get(outer)
      if (host) return void (await host.#built)
    }
  }

  /** The component that shows this element: the one that outputs its slot, or else the root. */
  #outerHost(): Instance | undefined {
    for (let outer = tagAround(this.element); outer; outer = tagAround(outer)) {
      const host = hosts.get(outer)
      const root = host && host.#app?.env.pass?.root
      if (!root) continue
      const holds = (node: unknown): boolean => native(node as Node).contains(this.element)
      const slot = host.#inputs.slots.find(({ nodes }) => nodes.some(holds))
      return (slot?.host as Instance | undefined) ?? root
    }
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
