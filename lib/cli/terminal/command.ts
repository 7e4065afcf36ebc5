export interface Command {
  /** The names of its options. Each takes a value. */
  readonly options: string[]
  /** The names of the options that take every value up to the next option, and may be repeated. */
  readonly lists?: string[]
  /** Gives the exit code. */
  run(
    operands: string[],
    options: Record<string, string | undefined>,
    lists: Record<string, string[]>,
  ): Promise<number>
}

/** A failure that its message explains in full, with no need for a stack trace. */
export class CommandError extends Error {}

/** A command line that is wrong in itself. */
export class UsageError extends CommandError {}
