import { stat } from 'node:fs/promises'
import { publicFile } from './public-files.js'

interface Followed {
  readonly path: string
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
  readonly #byUrl = new Map<string, Followed>()

  constructor(root: string) {
    this.#root = root
  }

  /** Whether a change has been seen that may not be complete yet. */
  get isUnsettled(): boolean {
    return [...this.#byUrl.values()].some(({ known, seen }) => known !== seen)
  }

  /** Follows a URL from its present state on. */
  async follow(url: string, path: string): Promise<void> {
    if (this.#byUrl.has(url)) return
    const state = await this.#stateOf(path)
    if (!this.#byUrl.has(url)) this.#byUrl.set(url, { path, known: state, seen: state })
  }

  /** Follows a URL whose file has changed already. */
  followChanged(url: string, path: string): void {
    if (!this.#byUrl.has(url)) this.#byUrl.set(url, { path })
  }

  /** A change counts once two looks agree on it: editors empty or remove a file to write it. */
  async takeChanged(): Promise<string[]> {
    const changed: string[] = []
    const looks = [...this.#byUrl].map(async ([url, file]) => {
      const state = await this.#stateOf(file.path)
      if (state === file.seen && state !== file.known) {
        file.known = state
        changed.push(url)
      }
      file.seen = state
    })
    await Promise.all(looks)
    return changed
  }

  async #stateOf(path: string): Promise<string> {
    const file = await publicFile(this.#root, path)
    const stats = file && (await stat(file).catch(() => undefined))
    return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs}` : 'missing'
  }
}
