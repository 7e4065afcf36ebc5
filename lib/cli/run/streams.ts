// A worker's `process.stdout` goes through the main thread's loop, so a busy program's output would
// be late and out of order. These use the descriptors themselves.
import { read, writeSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { promisify } from 'node:util'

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

export async function readInput(): Promise<Uint8Array | undefined> {
  const buffer = new Uint8Array(65536)
  for (;;) {
    try {
      const { bytesRead } = await promisify(read)(0, buffer, 0, buffer.length, null)
      return bytesRead > 0 ? buffer.subarray(0, bytesRead) : undefined
    } catch (thrown) {
      if (codeOf(thrown) !== 'EAGAIN') throw thrown
      await setTimeout(RETRY_MILLISECONDS)
    }
  }
}
