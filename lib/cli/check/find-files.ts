import { readdir, stat } from 'node:fs/promises'
import { join, resolve } from 'node:path'
import { CommandError } from '../terminal/command.js'

/** Links to folders are not followed, as they can form a cycle. */
async function filesUnder(folder: string): Promise<string[]> {
  const files: string[] = []
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    if (entry.name.startsWith('.') || entry.name === 'node_modules') continue
    const path = join(folder, entry.name)
    if (entry.isDirectory()) files.push(...(await filesUnder(path)))
    else if (/\.vugu$/i.test(entry.name)) files.push(path)
  }
  return files.sort()
}

/** The files that were named, and the .vugu files in the folders that were, each once. */
export async function findFiles(paths: string[]): Promise<string[]> {
  const files = new Set<string>()
  for (const path of paths) {
    const stats = await stat(path).catch(() => undefined)
    if (!stats) throw new CommandError(`${path} does not exist.`)
    const found = stats.isDirectory() ? await filesUnder(path) : [path]
    if (!found.length) throw new CommandError(`${path} has no .vugu files.`)
    for (const file of found) files.add(resolve(file))
  }
  return [...files]
}
