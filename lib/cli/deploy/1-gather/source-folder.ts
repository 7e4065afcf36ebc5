import { existsSync } from 'node:fs'
import { readdir, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { holds, type Entries } from '../../go/source-tree.js'
import { isPrivate, pathOf, publicFile, publicPlace } from '../../site/public-files.js'
import { PublicTree } from '../../site/public-tree.js'
import type { Findings } from '../web/findings.js'

/** What `vugu serve` would serve, less the output of this run and of any other. */
export class SourceFolder extends PublicTree {
  /** @param recordName That of the file which marks a folder as output. */
  constructor(
    root: string,
    readonly out: string,
    readonly recordName: string,
  ) {
    super(root)
  }

  override async entries(folder: string): Promise<Entries | undefined> {
    const entries = await super.entries(folder)
    const isSource = (name: string): boolean => !this.#isOutput(join(this.root, folder, name))
    return entries && { ...entries, folders: entries.folders.filter(isSource) }
  }

  /** Where a public file lies on the disk, once its links are followed. */
  async find(path: string): Promise<string | undefined> {
    const file = await publicFile(this.root, path)
    return file && !holds(pathOf(this.root, this.out), pathOf(this.root, file)) ? file : undefined
  }

  /** The name of a file in messages. */
  nameOf(path: string): string {
    return pathToFileURL(join(this.root, path)).href
  }

  /** The paths of the files at and below a folder, also through links. A `node_modules` is not entered. */
  async filesUnder(folder: string, findings: Findings, outer: string[] = []): Promise<string[]> {
    const place = await publicPlace(this.root, folder)
    const isFolder = place && (await stat(place)).isDirectory()
    if (!isFolder || outer.includes(place) || this.#isOutput(place)) return []
    const paths: string[] = []
    for (const entry of await readdir(place, { withFileTypes: true })) {
      const path = `${folder}/${entry.name}`
      if (isPrivate(path) || entry.name === 'node_modules') continue
      if (entry.isFile() || (await this.find(path))) paths.push(path)
      else if (entry.isSymbolicLink() && !(await publicPlace(this.root, path))) {
        findings.warn(`${path.slice(1)} is left out: it links to nothing public in the folder.`)
      } else paths.push(...(await this.filesUnder(path, findings, [...outer, place])))
    }
    return paths.sort()
  }

  #isOutput(place: string): boolean {
    return place === this.out || (place !== this.root && existsSync(join(place, this.recordName)))
  }
}
