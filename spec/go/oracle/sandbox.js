// Runs programs on the built dist/go.js, in a thread that has a deep stack and can be stopped.
import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import { afterAll } from 'vitest'

/** Only a program that never ends comes near this. */
const PATIENCE = 110_000

let worker

afterAll(() => worker?.terminate())

export async function runInSandbox(files, host = {}) {
  worker ??= new Worker(new URL('./worker.js', import.meta.url), {
    resourceLimits: { stackSizeMb: 200 },
  })
  worker.postMessage({ files, host })
  try {
    return (await once(worker, 'message', { signal: AbortSignal.timeout(PATIENCE) }))[0]
  } catch (thrown) {
    await worker.terminate()
    worker = undefined
    return { code: 1, output: `The program did not end: ${thrown}` }
  }
}
