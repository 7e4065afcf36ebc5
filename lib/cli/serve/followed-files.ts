import { stat } from 'node:fs/promises'
import { publicFile } from '../site/public-files.js'

/** Gives a text that changes when what a URL leads to does. */
type Look = () => Promise<string>

interface Followed {
  readonly url: string
  readonly look: Look
  /** The state that pages know of, if they know any. */
  known?: string
  /** The state at the last look. */
  seen?: string
}

/**
 * The URLs that pages hold, be there a file or not. Each is compared with what it led to before, so
 * it does not matter by which name a file is saved, or whether it is a link on the way that changes.
 */
export class FollowedFiles {
  readonly #root: string
  /** By URL and source, since more than one place may answer for a URL. */
  readonly #followed = new Map<string, Followed>()

  constructor(root: string) {
    this.#root = root
  }

  /** Whether a change has been seen that may not be complete yet. */
  get isUnsettled(): boolean {
    return [...this.#followed.values()].some(({ known, seen }) => known !== seen)
  }

  /** Follows a URL from the present state of a file on. */
  follow(url: string, path: string): Promise<void> {
    return this.#start(`${url} ${path}`, url, () => this.#stateOf(path))
  }

  /** Follows a URL whose answer is made from several files. */
  followMade(url: string, look: Look): Promise<void> {
    return this.#start(url, url, look)
  }

  /** Follows a URL whose file has changed already. */
  followChanged(url: string, path: string): void {
    const key = `${url} ${path}`
    if (!this.#followed.has(key)) this.#followed.set(key, { url, look: () => this.#stateOf(path) })
  }

  /** A change counts once two looks agree on it: editors empty or remove a file to write it. */
  async takeChanged(): Promise<string[]> {
    const changed: string[] = []
    const looks = [...this.#followed.values()].map(async (file) => {
      const state = await file.look()
      if (state === file.seen && state !== file.known) {
        file.known = state
        changed.push(file.url)
      }
      file.seen = state
    })
    await Promise.all(looks)
    return changed
  }

  async #start(key: string, url: string, look: Look): Promise<void> {
    if (this.#followed.has(key)) return
    const state = await look()
    if (!this.#followed.has(key)) this.#followed.set(key, { url, look, known: state, seen: state })
  }

  async #stateOf(path: string): Promise<string> {
    const file = await publicFile(this.#root, path)
    const stats = file && (await stat(file).catch(() => undefined))
    return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs}` : 'missing'
  }
}
