import { pathToFileURL } from 'node:url'
import { nameFaults } from '../../../interpreter/javascript/check/name-faults.js'
import { UsageError, type Command } from '../terminal/command.js'
import { describeFault } from '../terminal/report.js'
import { compileOnly } from './compile-only.js'
import { findFiles } from './find-files.js'
import { referenceFaults } from './reference-faults.js'

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`

/** The report of each fault in a file, from top to bottom. */
async function reportsFor(file: string): Promise<Set<string>> {
  const { template, faults } = await compileOnly(pathToFileURL(file).href)
  const all = template
    ? [...faults, ...nameFaults(template), ...(await referenceFaults(template))]
    : faults
  return new Set(all.sort((a, b) => a.line - b.line || a.column - b.column).map(describeFault))
}

export const check: Command = {
  options: [],

  async run(paths) {
    if (!paths.length) throw new UsageError('check takes files or folders, as in: vugu check .')
    const files = await findFiles(paths)
    let faults = 0
    let faultyFiles = 0
    for (const file of files) {
      const reports = await reportsFor(file)
      for (const report of reports) process.stdout.write(`${report}\n\n`)
      faults += reports.size
      if (reports.size) faultyFiles++
    }
    const found = faults ? `${counted(faults, 'fault')} in ${faultyFiles} of` : 'No faults in'
    process.stdout.write(`${found} ${counted(files.length, 'file')}.\n`)
    return faults ? 1 : 0
  },
}
