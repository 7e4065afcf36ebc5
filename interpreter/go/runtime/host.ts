import type { Site } from '../../errors/source-file.js'

/** What a program is given of the world outside. */
export interface Host {
  /** Takes what is written to the standard output (1) or the standard error (2). */
  write(stream: 1 | 2, bytes: Uint8Array): void
  /** Gives more of the standard input, or nothing at its end. Without it, the input is empty. */
  read?(): Promise<Uint8Array | undefined>
  /** `os.Args`, which starts with the program's name. */
  readonly args?: readonly string[]
  readonly environment?: Readonly<Record<string, string | undefined>>
  /** What `net/http` sends its requests through. */
  fetch?(url: string, options: RequestInit): Promise<Response>
}

/** A call under way, in Go's terms. */
export interface Frame {
  readonly functionName: string
  readonly file: string
  readonly line: number
  readonly site: Site
  /** Whether the function is at its end, making its deferred calls. */
  readonly runsDeferred: boolean
}

/** Finds the Go calls in a JavaScript stack trace, innermost first. */
export type FrameReader = (stack: string) => Frame[]
