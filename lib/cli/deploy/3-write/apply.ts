// Changes the output folder all at once, or not at all. It is synchronous, so that no signal comes between.
import {
  constants,
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join } from 'node:path'
import { CommandError } from '../../terminal/command.js'
import { foldersAbove, type Plan } from './plan.js'
import { RECORD_NAME, recordText } from './record.js'

/** It is in the output folder, since a file can be renamed only within its disk. It also keeps two runs apart. */
const WORK_FOLDER = '.vugu-dist-work'

/** Steps on the disk that can be taken back. */
class Steps {
  readonly #undo: (() => void)[] = []

  makeFolder(folder: string): void {
    if (existsSync(folder)) return
    this.makeFolder(dirname(folder))
    mkdirSync(folder)
    this.#undo.push(() => rmdirSync(folder))
  }

  removeIfEmpty(folder: string): void {
    if (!existsSync(folder) || readdirSync(folder).length) return
    rmdirSync(folder)
    this.#undo.push(() => mkdirSync(folder))
  }

  move(from: string, to: string): void {
    this.makeFolder(dirname(to))
    renameSync(from, to)
    this.#undo.push(() => renameSync(to, from))
  }

  /** At no moment is the target missing. `spare` is a free name for what it held. */
  replace(from: string, to: string, spare: string): void {
    if (!existsSync(to)) return this.move(from, to)
    copyFileSync(to, spare)
    renameSync(from, to)
    this.#undo.push(() => renameSync(spare, to))
  }

  takeBack(): void {
    for (const undo of this.#undo.splice(0).reverse()) undo()
  }
}

function swap(
  out: string,
  work: string,
  { before, after, remove, write }: Plan,
  steps: Steps,
): void {
  let count = 0
  const freeName = (): string => join(work, String(count++))
  function stage(content: string | Buffer): string {
    const file = freeName()
    if (typeof content !== 'string') writeFileSync(file, content)
    else copyFileSync(content, file, constants.COPYFILE_FICLONE)
    return file
  }
  const staged = Array.from(write, ([path, content]) => [stage(content), join(out, path)])
  const [during, atEnd] = [recordText(before, after), recordText(after)].map((text) =>
    stage(Buffer.from(text)),
  )

  const record = join(out, RECORD_NAME)
  steps.replace(during, record, freeName())
  for (const path of remove) steps.move(join(out, path), freeName())
  const emptied = new Set(remove.filter((path) => !write.has(path)).flatMap(foldersAbove))
  for (const folder of [...emptied].sort().reverse()) steps.removeIfEmpty(join(out, folder))
  for (const [from, to] of staged) steps.move(from, to)
  steps.replace(atEnd, record, freeName())
}

export function applyPlan(out: string, plan: Plan): void {
  const work = join(out, WORK_FOLDER)
  if (existsSync(work)) {
    throw new CommandError(
      `Another run is writing to ${out}, or one was killed. If none runs, delete ${work}.`,
    )
  }
  // With a listener, a signal waits until this has returned.
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => {})
  const [creation, steps] = [new Steps(), new Steps()]
  creation.makeFolder(out)
  mkdirSync(work)
  try {
    swap(out, work, plan, steps)
  } catch (thrown) {
    // Should this fail too, the work folder stays, with the earlier files in it.
    steps.takeBack()
    rmSync(work, { recursive: true })
    creation.takeBack()
    throw thrown
  }
  rmSync(work, { recursive: true })
}
