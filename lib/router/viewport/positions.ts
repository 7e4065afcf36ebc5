export interface Position {
  readonly left: number
  readonly top: number
}

const STORAGE_KEY = 'vugu-router-scroll'
const VERSION = 1
/** More than a browser keeps of a tab's history. */
const MOST_ENTRIES = 200

export function positionOf(window: Window): Position {
  return { left: window.scrollX, top: window.scrollY }
}

export function isAt(window: Window, { left, top }: Position): boolean {
  return Math.abs(window.scrollX - left) < 1 && Math.abs(window.scrollY - top) < 1
}

/** At once, as a page that loads does, whatever the `scroll-behavior`. */
export function scrollTo(window: Window, position: Position): void {
  window.scrollTo({ ...position, behavior: 'instant' })
}

/** Where the user was in each entry of the history. */
export class Positions {
  readonly #window: Window
  readonly #positions: Map<string, Position>

  constructor(window: Window) {
    this.#window = window
    this.#positions = this.#stored()
  }

  /** Of the current entry. There is none if it is new. */
  get saved(): Position | undefined {
    return this.#positions.get(this.#entry())
  }

  save(): void {
    const entry = this.#entry()
    // The newest come last, and so outlive the others.
    this.#positions.delete(entry)
    this.#positions.set(entry, positionOf(this.#window))
  }

  /** Keeps them for after a reload, or a visit to another site. */
  store(): void {
    this.#write(new Map([...this.#stored(), ...this.#positions]))
  }

  /** The stored position of the current entry goes stale, and a second router must not go to it. */
  unstore(): void {
    const stored = this.#stored()
    if (stored.delete(this.#entry())) this.#write(stored)
  }

  #write(positions: Map<string, Position>): void {
    const entries = [...positions].slice(-MOST_ENTRIES)
    try {
      this.#window.sessionStorage.setItem(
        STORAGE_KEY,
        JSON.stringify({ version: VERSION, entries }),
      )
    } catch {
      // Storage is full or forbidden. The browser's own restoration remains.
    }
  }

  #stored(): Map<string, Position> {
    try {
      const stored = JSON.parse(this.#window.sessionStorage.getItem(STORAGE_KEY) ?? '{}')
      return new Map(stored.version === VERSION ? stored.entries : [])
    } catch {
      return new Map()
    }
  }

  /** Without the Navigation API an entry is marked in its state, unless the app has put its own there. */
  #entry(): string {
    const { history, location, navigation } = this.#window
    const key = navigation?.currentEntry?.key
    if (!key && history.state === null) history.replaceState({ vuguEntry: Math.random() }, '')
    return `${key ?? history.state?.vuguEntry} ${location.pathname}${location.search}${location.hash}`
  }
}
