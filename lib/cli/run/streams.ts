// A worker's `process.stdout` goes through the main thread's loop, so a busy program's output would
// be late and out of order. So this writes to the descriptors themselves.
import { writeSync } from 'node:fs'
import { parentPort } from 'node:worker_threads'

const codeOf = (thrown: unknown): string | undefined => (thrown as NodeJS.ErrnoException).code

/** What a shell reports for a program that is ended by SIGPIPE. */
const BROKEN_PIPE = 141
const RETRY_MILLISECONDS = 5
const neverSet = new Int32Array(new SharedArrayBuffer(4))

export function writeStream(stream: 1 | 2, bytes: Uint8Array): void {
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(stream, bytes, written)
    } catch (thrown) {
      if (codeOf(thrown) === 'EPIPE') process.exit(BROKEN_PIPE)
      if (codeOf(thrown) !== 'EAGAIN') throw thrown
      Atomics.wait(neverSet, 0, 0, RETRY_MILLISECONDS)
    }
  }
}

let input: AsyncIterator<Uint8Array> | undefined

/** Asks the main thread to pass the input on, which is left alone unless the program reads it. */
export async function readInput(): Promise<Uint8Array | undefined> {
  if (!input) parentPort!.postMessage('input')
  input ??= process.stdin[Symbol.asyncIterator]()
  return (await input.next()).value
}
