import type { Dirent } from 'node:fs'
import { readdir, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { cached } from '../../../interpreter/vdom/cached.js'
import type { Entries, SourceTree } from '../go/source-tree.js'
import { withOpenFile } from './open-file.js'
import { isPrivate, publicFile, publicPlace } from './public-files.js'

/** A folder's time changes when an entry is added, removed or renamed. */
export async function stampOf(path: string): Promise<string> {
  const stats = await stat(path).catch(() => undefined)
  return stats ? `${stats.ino} ${stats.mtimeMs}` : 'missing'
}

/** What the server would serve, as it is at one moment: nothing is read twice. */
export class PublicTree implements SourceTree {
  readonly root: string
  /** The stamp that each folder had when it was looked into, by its place on the disk. */
  readonly stamps = new Map<string, string>()
  readonly #contents = new Map<string, Promise<Buffer | undefined>>()
  readonly #entries = new Map<string, Promise<Entries | undefined>>()

  constructor(root: string) {
    this.root = root
  }

  read(path: string): Promise<Buffer | undefined> {
    return cached(this.#contents, path, async () => {
      const file = await publicFile(this.root, path)
      if (!file) return undefined
      // A page that needs a file which cannot be read is told why when it asks for that.
      return withOpenFile(file, path, (opened) => opened.bytes()).catch(() => undefined)
    })
  }

  async list(folder: string): Promise<string[] | undefined> {
    const entries = await this.entries(folder)
    return entries && [...entries.files, ...entries.folders]
  }

  /** As in Go, a link to a folder is no entry, though a path may lead through it. */
  entries(folder: string): Promise<Entries | undefined> {
    return cached(this.#entries, folder, async () => {
      const written = join(this.root, folder)
      this.stamps.set(written, await stampOf(written))
      const place = await publicPlace(this.root, folder)
      const found = place && (await readdir(place, { withFileTypes: true }).catch(() => undefined))
      return found ? this.#sort(folder, found) : undefined
    })
  }

  async #sort(folder: string, found: Dirent[]): Promise<Entries> {
    const [files, folders]: string[][] = [[], []]
    for (const entry of found) {
      const path = `${folder}/${entry.name}`
      if (isPrivate(path) || entry.name === 'node_modules') continue
      if (entry.isDirectory()) folders.push(entry.name)
      else if (entry.isFile() || (await publicFile(this.root, path))) files.push(entry.name)
    }
    return { files: files.sort(), folders: folders.sort() }
  }
}
