import { readFileSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { closest, didYouMean } from '../../interpreter/errors/suggest.js'
import { CommandError, UsageError, type Command } from './terminal/command.js'
import { describeFailure } from './terminal/report.js'

const HELP = `Usage: vugu <command> [options]

Commands:
  serve [dir] [--port N]        Serve a folder on 127.0.0.1, and update open pages on save.
                                The defaults are the current folder and port 8844.
  check <files or folders>      Report the faults that can be found without running anything.
  render <file> [--props JSON]  Print a component as static HTML.
  dist <dir> --out <dir>        Write a folder that any static host can serve.
    [--prerender <path>...]     The pages at these paths hold their HTML, and hydrate.
  run <file or folder> [args]   Run a Go program. Its exit code is the program's.

Options:
  -h, --help                    Show this text.
  -v, --version                 Show the version.

Exit codes: 0 for success, 1 for a fault or a failure, 2 for a wrong command line.
`

/** Loaded on demand, so that no command pays for the dependencies of another. */
const COMMANDS = new Map<string, () => Promise<Command>>([
  ['serve', async () => (await import('./serve/serve.js')).serve],
  ['check', async () => (await import('./check/check.js')).check],
  ['render', async () => (await import('./render.js')).render],
  ['dist', async () => (await import('./deploy/dist.js')).dist],
  ['run', async () => (await import('./run/run.js')).run],
])

function version(): string {
  const manifest = readFileSync(new URL('../package.json', import.meta.url), 'utf8')
  return (JSON.parse(manifest) as { version: string }).version
}

function readArguments(args: string[], command: Command): Parameters<Command['run']> {
  const lists = Object.fromEntries((command.lists ?? []).map((name) => [name, [] as string[]]))
  const names = [...command.options, ...Object.keys(lists)]
  const { values, tokens } = parseArgs({
    args,
    options: Object.fromEntries(names.map((name) => [name, { type: 'string' }])),
    strict: false,
    tokens: true,
  })
  const operands: string[] = []
  let taker = operands
  for (const token of tokens) {
    if (token.kind === 'positional') taker.push(token.value)
    if (token.kind !== 'option') continue
    if (!names.includes(token.name)) {
      const guess = closest(token.name, names)
      throw new UsageError(`${token.rawName} is not an option${didYouMean(guess && `--${guess}`)}`)
    }
    if (token.value === undefined) throw new UsageError(`${token.rawName} needs a value.`)
    lists[token.name]?.push(token.value)
    taker = lists[token.name] ?? operands
  }
  return [operands, values as Record<string, string>, lists]
}

async function main([name, ...args]: string[]): Promise<number> {
  // What follows the name of a Go program is that program's to read.
  const own = name === 'run' ? args.slice(0, 1) : args
  const has = (...flags: string[]): boolean => [name, ...own].some((arg) => flags.includes(arg))
  if (name === 'help' || has('-h', '--help')) process.stdout.write(HELP)
  else if (has('-v', '--version')) process.stdout.write(`${version()}\n`)
  else if (name === undefined)
    throw new UsageError('Name a command: serve, check, render, dist or run.')
  else {
    const command = await COMMANDS.get(name)?.()
    if (command) {
      const [operands, ...options] = readArguments(own, command)
      return command.run([...operands, ...args.slice(own.length)], ...options)
    }
    throw new UsageError(`${name} is not a command${didYouMean(closest(name, COMMANDS.keys()))}`)
  }
  return 0
}

function fail(thrown: unknown): number {
  const isUsage = thrown instanceof UsageError
  process.stderr.write(`${describeFailure(thrown)}\n${isUsage ? 'See vugu --help.\n' : ''}`)
  return isUsage ? 2 : 1
}

/** Exits once the output is written, whatever timers a rendered component has left behind. */
function exit(code: number): void {
  process.exitCode = code
  process.stdout.write('', () => process.stderr.write('', () => process.exit()))
}

// A reader such as `head` may leave before the output ends.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  process.exit(error.code === 'EPIPE' ? undefined : fail(error))
})
process.once('beforeExit', () => {
  exit(fail(new CommandError('A script or an init hook waits for something that never comes.')))
})
void main(process.argv.slice(2)).catch(fail).then(exit)
