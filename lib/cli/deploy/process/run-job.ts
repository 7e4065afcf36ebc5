import { fork } from 'node:child_process'
import { CommandError } from '../../terminal/command.js'
import type { Job, Outcome } from './jobs.js'

const MOST_SECONDS = 120

/**
 * Runs a job in a new process. Modules cannot be unloaded, so nothing less keeps the state of one page
 * from the next, or tells which files one app has loaded.
 */
export function runJob(root: string, job: Job): Promise<Outcome> {
  // What components log goes to stderr.
  const child = fork(new URL('./cli-page.js', import.meta.url), [root], {
    stdio: ['ignore', 2, 2, 'ipc'],
    timeout: MOST_SECONDS * 1000,
    killSignal: 'SIGKILL',
  })
  const work = job.kind === 'render' ? `Pre-rendering ${job.path}` : `Checking ${job.folder}/`
  return new Promise((resolve, reject) => {
    child.once('message', (outcome) => resolve(outcome as Outcome))
    child.once('error', reject)
    child.once('close', (code, signal) => {
      const end = child.killed
        ? `took over ${MOST_SECONDS} seconds`
        : `ended early (${signal ?? code})`
      reject(new CommandError(`${work} ${end}.`))
    })
    child.send(job)
  })
}
