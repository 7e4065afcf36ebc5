// The thread in which `vugu run` translates and runs a program.
import { pathToFileURL } from 'node:url'
import { VuguError } from '../../../interpreter/errors/vugu-error.js'
import type { CompileError } from '../../../interpreter/go/index.js'
import { runMain } from '../../go/index.js'
import { evaluate } from '../../loading/evaluate.js'
import { diskTree } from '../go/disk-tree.js'
import { describeFailure, describeFault } from '../terminal/report.js'
import { readInput, writeStream } from './streams.js'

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

/** Only a program with components needs the rest of the library. */
async function usesVugu(path: string): Promise<boolean> {
  const names = (await diskTree.list(path))?.filter((name) => name.endsWith('.go'))
  const paths = names?.map((name) => `${path}/${name}`) ?? [path]
  const texts = await Promise.all(paths.map((each) => diskTree.read(each)))
  return texts.some((bytes) => bytes && Buffer.from(bytes).includes('"github.com/vugu/vugu'))
}

async function run(path: string): Promise<number> {
  const host = {
    files: diskTree,
    evaluate,
    args: process.argv.slice(2),
    environment: process.env,
    fetch,
    write: writeStream,
    read: readInput,
    warn: (warning: VuguError) => reportFault(warning, 'warning: '),
  }
  if (!(await usesVugu(path))) return runMain(path, host)
  const { loadGo } = await import('./with-library.js')
  return (await loadGo()).runCommand(path, {
    ...host,
    report(fault) {
      reportFault(fault)
      process.exit(2)
    },
  })
}

Error.stackTraceLimit = 100
try {
  process.exit(await run(process.argv[2]))
} catch (thrown) {
  if (thrown instanceof VuguError) reportFaults(thrown)
  else report(describeFailure(thrown))
  process.exit(1)
}
