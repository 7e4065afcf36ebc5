import { pathToFileURL } from 'node:url'
import { GlobalRules } from '../../../interpreter/2-compile/styles/global-rules.js'
import type { SourceFile } from '../../../interpreter/errors/source-file.js'
import type { VuguError } from '../../../interpreter/errors/vugu-error.js'
import { warnOfClassMistakes } from '../../../interpreter/javascript/check/class-mistakes.js'
import { nameFaults } from '../../../interpreter/javascript/check/name-faults.js'
import { UsageError, type Command } from '../terminal/command.js'
import { counted, describeFault } from '../terminal/report.js'
import { compileOnly } from './compile-only.js'
import { findFiles } from './find-files.js'
import { checkGo, checkInlineGo, type Findings } from './go-packages.js'
import { inlineTemplates } from './inline-templates.js'
import { warnOfUnknownInputs } from './input-warnings.js'
import { referenceFaults } from './reference-faults.js'

/** The report of each, from top to bottom. */
function describeAll(errors: VuguError[], label?: string): Set<string> {
  errors.sort((a, b) => a.line - b.line || a.column - b.column)
  return new Set(errors.map((error) => describeFault(error, label)))
}

async function checkJavaScript(
  file: string,
  globalRules: GlobalRules,
  inline?: SourceFile,
): Promise<Findings> {
  const { template, faults, warnings } = await compileOnly(pathToFileURL(file).href, inline)
  if (!template) return { faults, warnings }
  globalRules.add(template)
  warnOfClassMistakes(template)
  await warnOfUnknownInputs(template)
  return {
    faults: [...faults, ...nameFaults(template), ...(await referenceFaults(template))],
    warnings,
  }
}

/** A page stands for its templates, if it has any. */
async function checkFile(file: string, globalRules: GlobalRules): Promise<Findings> {
  const templates = await inlineTemplates(file)
  if (!templates.size) return checkJavaScript(file, globalRules)
  const findings = await checkInlineGo(file, templates)
  for (const source of templates.values()) {
    const { faults, warnings } = await checkJavaScript(file, globalRules, source)
    findings.faults.push(...faults)
    findings.warnings.push(...warnings)
  }
  return findings
}

function byFile({ faults, warnings }: Findings): Findings[] {
  const files = new Set([...faults, ...warnings].map(({ file }) => file))
  return [...files].sort().map((name) => ({
    faults: faults.filter(({ file }) => file === name),
    warnings: warnings.filter(({ file }) => file === name),
  }))
}

export const check: Command = {
  options: [],

  async run(paths) {
    if (!paths.length) throw new UsageError('check takes files or folders, as in: vugu check .')
    const files = await findFiles(paths)
    let faults = 0
    let faultyFiles = 0
    let warnings = 0
    function show(findings: Findings): void {
      const reports = [describeAll(findings.faults), describeAll(findings.warnings, 'Warning: ')]
      for (const report of reports.flatMap((each) => [...each]))
        process.stdout.write(`${report}\n\n`)
      faults += reports[0].size
      warnings += reports[1].size
      if (reports[0].size) faultyFiles++
    }

    const go = await checkGo(files, paths)
    const globalRules = new GlobalRules()
    for (const file of files) {
      if (!go.files.has(file) && !file.endsWith('.go')) show(await checkFile(file, globalRules))
    }
    byFile(go).forEach(show)
    const count = counted(new Set([...files, ...go.files]).size, 'file')
    const found = faults ? `${counted(faults, 'fault')} in ${faultyFiles} of` : 'No faults in'
    const besides = warnings ? ` ${counted(warnings, 'warning')}.` : ''
    process.stdout.write(`${found} ${count}.${besides}\n`)
    return faults ? 1 : 0
  },
}
