import { sep } from 'node:path'
import { watch } from 'chokidar'
import { pathOf, publicPlace } from '../site/public-files.js'

const UNWATCHED = /\/(\.|node_modules(\/|$))/

/** Gathers the entries of a folder that the system reports as added, changed or removed. */
export class FolderWatcher {
  readonly ready: Promise<void>
  readonly #root: string
  readonly #links = new Set<string>()
  readonly #touched = new Set<string>()
  readonly #errorCodes = new Set<string | undefined>()

  constructor(root: string) {
    this.#root = root
    const watcher = watch(root, {
      alwaysStat: true,
      followSymlinks: false,
      ignorePermissionErrors: true,
      ignored: (file) => UNWATCHED.test(pathOf(root, file)),
    })
    watcher.on('all', (_, file, stats) => {
      if (stats?.isSymbolicLink()) this.#links.add(file)
      else this.#links.delete(file)
    })
    watcher.on('error', (error) => this.#warn(error as NodeJS.ErrnoException))
    this.ready = new Promise<void>((resolve) => watcher.once('ready', resolve)).then(() => {
      watcher.on('all', (_, file) => this.#touched.add(file))
    })
  }

  /** The paths of what was touched since the last call: its own, and those through one link. */
  async takePaths(): Promise<string[]> {
    const files = [...this.#touched]
    this.#touched.clear()
    if (!files.length) return []
    const aliases = await Promise.all([...this.#links].map((link) => this.#through(link, files)))
    return [...files, ...aliases.flat()].map((file) => pathOf(this.#root, file))
  }

  async #through(link: string, files: string[]): Promise<string[]> {
    const place = await publicPlace(this.#root, pathOf(this.#root, link))
    if (!place) return []
    const behind = files.filter((file) => (file + sep).startsWith(place + sep))
    return behind.map((file) => link + file.slice(place.length))
  }

  #warn(error: NodeJS.ErrnoException): void {
    // A system that has no more watches to give says so for each folder.
    if (this.#errorCodes.has(error.code)) return
    this.#errorCodes.add(error.code)
    console.warn(`vugu: Some saves may be noticed late. ${error}`)
  }
}
