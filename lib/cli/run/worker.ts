// The thread in which `vugu run` translates and runs a program.
import { readdir, readFile } from 'node:fs/promises'
import { pathToFileURL } from 'node:url'
import { VuguError } from '../../../interpreter/errors/vugu-error.js'
import type { CompileError, FileTree } from '../../../interpreter/go/index.js'
import { runMain } from '../../go/index.js'
import { evaluate } from '../../loading/evaluate.js'
import { CommandError } from '../terminal/command.js'
import { describeFailure, describeFault } from '../terminal/report.js'
import { readInput, writeStream } from './streams.js'

function ifMissing(error: NodeJS.ErrnoException): undefined {
  if (!['ENOENT', 'ENOTDIR', 'EISDIR'].includes(error.code!)) {
    throw new CommandError(`${error.path} cannot be read (${error.code}).`)
  }
}

const files: FileTree = {
  read: (path) => readFile(path).catch(ifMissing),
  list: (folder) => readdir(folder).catch(ifMissing),
}

const report = (text: string): void => writeStream(2, Buffer.from(`${text}\n`))

// The program holds on for a call from JavaScript, and Node knows that none can come.
process.once('beforeExit', () => {
  report('fatal error: all goroutines are asleep - deadlock!')
  process.exit(2)
})

function reportFault(fault: VuguError, label?: string): void {
  const file = fault.file && pathToFileURL(fault.file).href
  report(describeFault({ ...fault, message: fault.message, file }, label))
}

/** As many as Go shows. */
const MOST_FAULTS = 10

function reportFaults(first: CompileError): void {
  const faults = [first, ...(first.others ?? [])]
  for (const fault of faults.slice(0, MOST_FAULTS)) reportFault(fault)
  if (faults.length > MOST_FAULTS) report('vugu: There are more errors.')
}

Error.stackTraceLimit = 100
const args = process.argv.slice(2)
try {
  const code = await runMain(args[0], {
    files,
    evaluate,
    args,
    environment: process.env,
    fetch,
    write: writeStream,
    read: readInput,
    warn: (warning) => reportFault(warning, 'warning: '),
  })
  process.exit(code)
} catch (thrown) {
  if (thrown instanceof VuguError) reportFaults(thrown)
  else report(describeFailure(thrown))
  process.exit(1)
}
