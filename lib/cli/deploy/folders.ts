import { readdir, realpath, stat } from 'node:fs/promises'
import { basename, dirname, join, resolve } from 'node:path'
import { withSlashes } from '../go/disk-tree.js'
import { holds } from '../go/source-tree.js'
import { CommandError } from '../terminal/command.js'
import { RECORD_NAME } from './3-write/record.js'

/** Where a path leads through its links, though its last parts may not exist yet. */
async function placeOf(path: string): Promise<string> {
  return realpath(path).catch(async () => join(await placeOf(dirname(path)), basename(path)))
}

const contains = (outer: string, inner: string): boolean =>
  holds(withSlashes(outer).replace(/\/$/, ''), withSlashes(inner))

/** The real places of the app and of its output. It refuses an output that could be taken for the app. */
export async function findFolders(
  dir: string,
  given: string,
): Promise<{ root: string; out: string }> {
  if (!(await stat(dir).catch(() => undefined))?.isDirectory())
    throw new CommandError(`${dir} is not a folder.`)
  const [root, out] = await Promise.all([realpath(dir), placeOf(resolve(given))])
  if (contains(out, root))
    throw new CommandError(
      `--out ${given} holds the app itself. Name a folder beside it, or a new one in it.`,
    )
  const stats = await stat(out).catch(() => undefined)
  if (stats && !stats.isDirectory()) throw new CommandError(`--out ${given} is not a folder.`)
  const names = stats && contains(root, out) ? await readdir(out) : []
  if (!names.includes(RECORD_NAME) && names.some((name) => !name.startsWith('.'))) {
    throw new CommandError(
      `--out ${given} is a part of the app. Name a folder that is new or empty.`,
    )
  }
  return { root, out }
}
