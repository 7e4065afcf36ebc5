// Works out how the output folder has to change, and changes nothing.
import { lstatSync, readdirSync, type Stats } from 'node:fs'
import { join } from 'node:path'
import { CommandError } from '../../terminal/command.js'
import type { Output } from '../1-gather/gather.js'
import { digestOf } from '../web/digest.js'
import type { Findings } from '../web/findings.js'
import { readRecord, type Digests } from './record.js'

export interface Plan {
  /** What earlier runs wrote, and is still as they left it. */
  readonly before: Digests
  /** What is this command's once the run is over. */
  readonly after: Digests
  /** Paths from the folder. A file that is replaced is in both. */
  readonly remove: readonly string[]
  readonly write: Output
}

/** For `a/b/c`, these are `a` and `a/b`. */
export const foldersAbove = (path: string): string[] =>
  Array.from(path.matchAll(/\//g), ({ index }) => path.slice(0, index))

export function planChanges(out: string, output: Output, findings: Findings): Plan {
  const statsOf = (path: string): Stats | undefined =>
    lstatSync(join(out, path), { throwIfNoEntry: false })
  /** What stands where a folder has to be. A link does, since it may lead anywhere. */
  const obstacleTo = (path: string): string | undefined =>
    foldersAbove(path).find((folder) => statsOf(folder)?.isDirectory() === false)
  const digestAt = (path: string): string | undefined =>
    !obstacleTo(path) && statsOf(path)?.isFile() ? digestOf(join(out, path)) : undefined

  const records = readRecord(out)
  const before = new Map<string, string>()
  for (const path of new Set(records.flatMap((digests) => [...digests.keys()]))) {
    const digest = digestAt(path)
    if (digest && records.some((digests) => digests.get(path) === digest)) before.set(path, digest)
    else if (digest && !output.has(`/${path}`))
      findings.warn(`${join(out, path)} is no longer needed, but stays: it has been changed.`)
  }

  /** Whether nothing is left at a path once the files of earlier runs have gone. */
  function isOwn(path: string): boolean {
    if (!statsOf(path)!.isDirectory()) return before.has(path)
    const names = readdirSync(join(out, path))
    return names.length > 0 && names.every((name) => isOwn(`${path}/${name}`))
  }

  const after = new Map<string, string>()
  const write: Output = new Map()
  const inTheWay = new Set<string>()
  for (const [key, content] of output) {
    const path = key.slice(1)
    const digest = digestOf(content)
    const isThere = (before.get(path) ?? digestAt(path)) === digest
    // Somebody else's file that is just as it should be stays theirs.
    if (!isThere || before.has(path)) after.set(path, digest)
    if (isThere) continue
    write.set(path, content)
    const occupant = obstacleTo(path) ?? (statsOf(path) && path)
    if (occupant && !isOwn(occupant)) inTheWay.add(occupant)
  }
  if (inTheWay.size) {
    const list = Array.from(inTheWay, (path) => `\n  ${join(out, path)}`).join('')
    throw new CommandError(
      `These were not written by vugu dist, or have been changed since. Move them away, or pick another --out.${list}`,
    )
  }
  const remove = [...before.keys()].filter((path) => write.has(path) || !after.has(path))
  return { before, after, remove, write }
}
