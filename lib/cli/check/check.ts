import { pathToFileURL } from 'node:url'
import { GlobalRules } from '../../../interpreter/2-compile/styles/global-rules.js'
import type { VuguError } from '../../../interpreter/errors/vugu-error.js'
import { warnOfClassMistakes } from '../../../interpreter/javascript/check/class-mistakes.js'
import { nameFaults } from '../../../interpreter/javascript/check/name-faults.js'
import { UsageError, type Command } from '../terminal/command.js'
import { describeFault } from '../terminal/report.js'
import { compileOnly } from './compile-only.js'
import { findFiles } from './find-files.js'
import { warnOfUnknownInputs } from './input-warnings.js'
import { referenceFaults } from './reference-faults.js'

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`

/** The report of each, from top to bottom. */
function describeAll(errors: VuguError[], label?: string): Set<string> {
  errors.sort((a, b) => a.line - b.line || a.column - b.column)
  return new Set(errors.map((error) => describeFault(error, label)))
}

async function reportsFor(
  file: string,
  globalRules: GlobalRules,
): Promise<Record<'faults' | 'warnings', Set<string>>> {
  const { template, faults, warnings } = await compileOnly(pathToFileURL(file).href)
  if (template) {
    globalRules.add(template)
    warnOfClassMistakes(template)
    await warnOfUnknownInputs(template)
  }
  const all = template
    ? [...faults, ...nameFaults(template), ...(await referenceFaults(template))]
    : faults
  return { faults: describeAll(all), warnings: describeAll(warnings, 'Warning: ') }
}

export const check: Command = {
  options: [],

  async run(paths) {
    if (!paths.length) throw new UsageError('check takes files or folders, as in: vugu check .')
    const files = await findFiles(paths)
    const globalRules = new GlobalRules()
    let faults = 0
    let faultyFiles = 0
    let warnings = 0
    for (const file of files) {
      const reports = await reportsFor(file, globalRules)
      for (const report of [...reports.faults, ...reports.warnings])
        process.stdout.write(`${report}\n\n`)
      faults += reports.faults.size
      warnings += reports.warnings.size
      if (reports.faults.size) faultyFiles++
    }
    const found = faults ? `${counted(faults, 'fault')} in ${faultyFiles} of` : 'No faults in'
    const besides = warnings ? ` ${counted(warnings, 'warning')}.` : ''
    process.stdout.write(`${found} ${counted(files.length, 'file')}.${besides}\n`)
    return faults ? 1 : 0
  },
}
