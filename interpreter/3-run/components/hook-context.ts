import { markRaw } from '@vue/reactivity'
import type { Site } from '../../errors/source-file.js'
import { closest } from '../../errors/suggest.js'
import { fault, warn } from '../../errors/vugu-error.js'
import { addVuguMethods } from '../../vugu-spellings.js'
import type { EventEnv } from '../scheduling/event-env.js'
import type { Instance } from './instance.js'
import { Life } from './life.js'
import { Watcher, type WatchCallback, type WatchOptions } from './watcher.js'

const nameOf = (key: unknown): string =>
  typeof key === 'string' ? `'${key}'` : typeof key === 'function' ? key.name : String(key)

/** The components that one is output below, innermost first, also across the tags of a page. */
function above({ lineage, env }: Instance): Instance[] {
  const outer = env.outerHost?.()
  return [...lineage.slice(1), ...(outer ? [outer, ...above(outer)] : [])]
}

/**
 * The argument of `init`, `compute`, `rendered` and `destroy`. Its functions are bound, so a hook may
 * take it apart: `init({ watch, signal })`.
 */
export class HookContext {
  readonly #instance: Instance
  /** Whether its hook runs in every render. */
  readonly #repeats: boolean
  /** Whether the component has not been rendered before. */
  readonly first: boolean

  /** @internal */
  constructor(instance: Instance, repeats: boolean) {
    this.#repeats = repeats
    this.#instance = instance
    this.first = !instance.hasRendered
  }

  /** @internal */
  get instance(): Instance {
    return this.#instance
  }

  get eventEnv(): EventEnv {
    return this.#instance.eventEnv
  }

  /** Aborts when the component is destroyed. */
  get signal(): AbortSignal {
    return Life.of(this.#instance).signal
  }

  /**
   * Calls `then` whenever a render finds that the value of `get` has changed, before the component's
   * build. It ends with the component, or when the result is called.
   *
   * @example
   * ctx.watch(() => this.query, async (query, _, { signal }) => {
   *   this.hits = await search(query, signal)
   * })
   */
  get watch(): <Value>(
    get: () => Value,
    then: WatchCallback<Value>,
    options?: WatchOptions,
  ) => () => void {
    return (get, then, options = {}) => {
      const site = this.#caller()
      if (typeof get !== 'function' || typeof then !== 'function') throw fault('bad-watch', site)
      const { watchers, signal } = Life.of(this.#instance)
      const twin =
        this.#repeats &&
        !this.first &&
        [...watchers].find((old) => old.site?.offset === site?.offset)
      if (twin) warn('repeated-watch', twin.site)
      const watcher = new Watcher(this.#instance, get, then as WatchCallback, options, site)
      if (!signal.aborted) {
        watchers.add(watcher)
        watcher.start(options)
      }
      return () => {
        watchers.delete(watcher)
        watcher.stop()
      }
    }
  }

  /** Offers a value to all components that are output below this one. */
  get provide(): (key: unknown, value: unknown) => void {
    return (key, value) => void Life.of(this.#instance).provided.set(key, value)
  }

  /** The value from the nearest component above that provides `key`. With none, and no fallback, it throws. */
  get inject(): <Value = unknown>(key: unknown, ...fallback: [Value?]) => Value {
    return <Value>(key: unknown, ...fallback: [Value?]): Value => {
      const { env } = this.#instance
      const providers = above(this.#instance).filter(({ life }) => life)
      const provider = providers.find(({ life }) => life!.provided.has(key))
      if (provider && provider.env !== env) env.outerProviders.add(provider)
      if (provider) return provider.life!.provided.get(key) as Value
      if (fallback.length) return fallback[0] as Value
      const offered = providers.flatMap(({ life }) => Array.from(life!.provided.keys(), nameOf))
      throw fault('missing-provider', this.#caller(), nameOf(key), closest(nameOf(key), offered))
    }
  }

  /** The line of the component's script that is running. */
  #caller(): Site | undefined {
    const { site } = this.#instance
    return site?.source.siteOf(new Error()) ?? site
  }
}

markRaw(addVuguMethods(HookContext.prototype, 'first eventEnv'))
