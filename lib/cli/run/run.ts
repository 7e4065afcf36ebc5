import { once } from 'node:events'
import { stat } from 'node:fs/promises'
import { resolve } from 'node:path'
import { Worker } from 'node:worker_threads'
import { withSlashes } from '../go/disk-tree.js'
import { CommandError, UsageError, type Command } from '../terminal/command.js'

/** Go programs recurse far deeper than a main thread allows. Only a worker's stack can be chosen. */
const STACK_MEGABYTES = 200

export const run: Command = {
  options: [],

  async run([target, ...args]) {
    if (!target) throw new UsageError('run takes a .go file or a folder.')
    const stats = await stat(target).catch(() => undefined)
    if (!stats) throw new CommandError(`${target} does not exist.`)
    if (!stats.isDirectory() && !target.endsWith('.go')) {
      throw new CommandError(`${target} is neither a .go file nor a folder.`)
    }
    const worker = new Worker(new URL('./cli-go.js', import.meta.url), {
      argv: [withSlashes(resolve(target)), ...args],
      stdin: true,
      resourceLimits: { stackSizeMb: STACK_MEGABYTES },
    })
    worker.once('message', () => process.stdin.pipe(worker.stdin!))
    try {
      const [code] = await once(worker, 'exit')
      return code as number
    } catch (thrown) {
      if ((thrown as NodeJS.ErrnoException).code !== 'ERR_WORKER_OUT_OF_MEMORY') throw thrown
      process.stderr.write('fatal error: out of memory\n')
      return 2
    }
  },
}
