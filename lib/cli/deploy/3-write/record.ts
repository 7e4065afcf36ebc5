// `.vugu-dist.json`, by which a run tells what earlier runs wrote from all else in the folder.
import { lstatSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { reasonOf } from '../../../../interpreter/errors/vugu-error.js'
import { CommandError } from '../../terminal/command.js'

export const RECORD_NAME = '.vugu-dist.json'

/** The SHA-256 of each file, by its path from the folder. */
export type Digests = ReadonlyMap<string, string>

/** A stored format. */
interface RecordJson {
  readonly version: 1
  readonly files: Record<string, string>
  /** What a run was about to put in place. It is left only if that was killed. */
  readonly pending?: Record<string, string>
}

const leadsOutside = (path: string): boolean =>
  /(^|\/)\.{0,2}(\/|$)|\0/.test(path.replaceAll('\\', '/'))

function isDigests(value: unknown): boolean {
  if (typeof value !== 'object' || !value || Array.isArray(value)) return false
  return Object.entries(value).every(
    ([path, digest]) => typeof digest === 'string' && !leadsOutside(path),
  )
}

/** What the files of earlier runs may hold, if nobody has changed them. */
export function readRecord(out: string): Digests[] {
  const file = join(out, RECORD_NAME)
  if (!lstatSync(file, { throwIfNoEntry: false })) return []
  const refuse = (reason: string): never => {
    throw new CommandError(
      `${file} cannot be used: ${reason}. Pick another --out, or empty that folder.`,
    )
  }
  let record
  try {
    record = Object(JSON.parse(readFileSync(file, 'utf8'))) as RecordJson
  } catch (thrown) {
    return refuse(reasonOf(thrown))
  }
  const { version, files, pending = {} } = record
  if (version !== 1) refuse(`its version is ${version}, and not 1`)
  if (![files, pending].every(isDigests)) refuse('it does not list files of the folder')
  return [files, pending].map((digests) => new Map(Object.entries(digests)))
}

export function recordText(files: Digests, pending?: Digests): string {
  const sorted = (digests: Digests): Record<string, string> =>
    Object.fromEntries([...digests].sort(([a], [b]) => (a < b ? -1 : 1)))
  const record: RecordJson = {
    version: 1,
    files: sorted(files),
    pending: pending && sorted(pending),
  }
  return `${JSON.stringify(record, null, 2)}\n`
}
