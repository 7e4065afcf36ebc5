import { fault } from '../../errors/vugu-error.js'
import type { Instance } from './instance.js'
import type { Watcher } from './watcher.js'

const MAX_ROUNDS = 100

/** What a component's hooks have set up, which lasts from its `init` to its `destroy`. */
export class Life {
  readonly provided = new Map<unknown, unknown>()
  readonly watchers = new Set<Watcher>()
  readonly #controller = new AbortController()

  /** Most components set up nothing, so it is made on demand. All places of one object share it. */
  static of(instance: Instance): Life {
    if (instance.life) return instance.life
    const life = (instance.life = new Life())
    for (const place of instance.places) place.life = life
    if (!instance.places.length) life.end()
    return life
  }

  get signal(): AbortSignal {
    return this.#controller.signal
  }

  /** Runs the watchers until none sees a change, as one may assign what another watches. */
  runWatchers(): boolean {
    for (let round = 0; ; round++) {
      let changed: Watcher | undefined
      for (const watcher of this.watchers) if (watcher.check()) changed = watcher
      if (!changed) return round > 0
      if (round === MAX_ROUNDS) throw fault('watch-loop', changed.site)
    }
  }

  end(): void {
    for (const watcher of this.watchers) watcher.stop()
    this.watchers.clear()
    this.#controller.abort()
  }
}
