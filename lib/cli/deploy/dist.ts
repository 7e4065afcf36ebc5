import { isPrivate } from '../site/public-files.js'
import { CommandError, UsageError, type Command } from '../terminal/command.js'
import { counted } from '../terminal/report.js'
import { gather, type GatheredSite } from './1-gather/gather.js'
import { SourceFolder } from './1-gather/source-folder.js'
import { writePages } from './2-pages/write-pages.js'
import { applyPlan } from './3-write/apply.js'
import { planChanges } from './3-write/plan.js'
import { RECORD_NAME } from './3-write/record.js'
import { findFolders } from './folders.js'
import { Findings } from './web/findings.js'
import { pathOf, urlOf } from './web/site-urls.js'

function readPath(written: string): string {
  const path = /^\/(?!\/)[^?#\\]*$/.test(written) && pathOf(new URL(written, urlOf('/')))
  if (!path || isPrivate(path) || isPrivate(written)) {
    throw new UsageError(
      `--prerender takes paths such as / or /users/7, with no query, not "${written}".`,
    )
  }
  return path
}

async function writeSite(
  dir: string,
  given: string,
  paths: string[],
  findings: Findings,
): Promise<GatheredSite> {
  const stopAtFaults = (): void => {
    const { size } = findings.faults
    if (size) throw new CommandError(`${counted(size, 'fault')}. Nothing was written.`)
  }
  const { root, out } = await findFolders(dir, given)
  const site = await gather(new SourceFolder(root, out, RECORD_NAME), findings)
  stopAtFaults()
  await writePages(site, paths, findings)
  stopAtFaults()
  applyPlan(out, planChanges(out, site.output, findings))
  return site
}

/** A failure of the disk needs no stack trace. */
function explain(thrown: NodeJS.ErrnoException): never {
  throw thrown?.syscall ? new CommandError(`The site was not written. ${thrown.message}`) : thrown
}

const MOST_NAMED = 8

function describeWithheld(paths: readonly string[]): string {
  const names = paths.slice(0, MOST_NAMED).map((path) => path.slice(1))
  const rest = paths.length > MOST_NAMED ? ` and ${paths.length - MOST_NAMED} more` : ''
  return `Left out as Go that no page runs, or as its files: ${names.join(', ')}${rest}.\n`
}

export const dist: Command = {
  options: ['out'],
  lists: ['prerender'],

  async run([dir, ...extra], { out }, { prerender }) {
    if (!dir || extra.length || !out)
      throw new UsageError('dist takes one folder and --out, as in: vugu dist . --out dist')
    const paths = prerender.map(readPath)
    const findings = new Findings()
    const { output, withheld } = await writeSite(dir, out, paths, findings)
      .catch(explain)
      .finally(() => {
        for (const warning of findings.warnings) process.stderr.write(`${warning}\n`)
        for (const fault of findings.faults) process.stderr.write(`${fault}\n\n`)
      })
    if (withheld.length) process.stdout.write(describeWithheld(withheld))
    const { size } = findings.warnings
    process.stdout.write(
      `${out} has the site's ${counted(output.size, 'file')}.${size ? ` ${counted(size, 'warning')}.` : ''}\n`,
    )
    return 0
  },
}
