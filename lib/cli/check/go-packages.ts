// Go is checked a package at a time.
import { stat } from 'node:fs/promises'
import { dirname, resolve } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import type { SourceFile } from '../../../interpreter/errors/source-file.js'
import { VuguError } from '../../../interpreter/errors/vugu-error.js'
import type { CompileError } from '../../../interpreter/go/index.js'
import type { GoLoader } from '../../go/go-loader.js'
import { goScriptOf, loadGo } from '../../loading/go-bridge.js'
import { diskTree, withSlashes } from '../go/disk-tree.js'
import { renders } from '../go/find-apps.js'
import { languagesIn } from '../go/languages.js'
import { readPackage } from '../go/packages.js'
import { isOwnCode, levelsOf } from '../go/source-tree.js'

export type Findings = Record<'faults' | 'warnings', VuguError[]>

interface GoFindings extends Findings {
  /** The files that are Go. */
  readonly files: Set<string>
}

async function gather(
  { faults, warnings }: Findings,
  check: (loader: GoLoader, onWarning: (warning: VuguError) => void) => Promise<void>,
): Promise<void> {
  try {
    await check(await loadGo(), (warning) => warnings.push(warning))
  } catch (thrown) {
    if (!(thrown instanceof VuguError)) throw thrown
    faults.push(thrown, ...((thrown as CompileError).others ?? []))
  }
}

/** The packages under a folder that show an app, which need have no component of their own. */
async function renderingPackages(path: string): Promise<string[]> {
  const folders: string[] = []
  if (!(await stat(path)).isDirectory()) return folders
  for await (const level of levelsOf(diskTree, withSlashes(resolve(path)), isOwnCode)) {
    for (const folder of level)
      if (renders(await readPackage(diskTree, folder))) folders.push(folder)
  }
  return folders
}

/** Checks the packages of those `files` that are Go, and those under `paths` that render. */
export async function checkGo(
  files: readonly string[],
  paths: readonly string[],
): Promise<GoFindings> {
  const findings: GoFindings = { files: new Set(), faults: [], warnings: [] }
  const rendering = (await Promise.all(paths.map(renderingPackages))).flat()
  const named = new Set(files.map(withSlashes))
  for (const folder of new Set([
    ...files.map((file) => withSlashes(dirname(file))),
    ...rendering,
  ])) {
    const { go, others, package: found } = await languagesIn(diskTree, folder)
    for (const file of go) findings.files.add(resolve(file))
    const isWanted =
      go.some((file) => named.has(file)) || (rendering.includes(folder) && !others.length)
    const isNamedByGo = found.files.some((file) => file.endsWith('.go') && named.has(file))
    // A vendored package is checked with the one that imports it.
    if (!(isWanted || isNamedByGo) || folder.includes('/vendor/')) continue
    for (const { snippet } of found.code) findings.files.add(resolve(snippet.source.name))
    const names = go.map((file) => file.slice(folder.length + 1))
    await gather(findings, async (loader, onWarning) => {
      const read = await loader.check(pathToFileURL(folder).href, names, onWarning)
      for (const url of read) if (url.startsWith('file:')) findings.files.add(fileURLToPath(url))
    })
  }
  return findings
}

/** Checks those of a page's templates that are Go, which are one package. */
export async function checkInlineGo(
  page: string,
  templates: ReadonlyMap<string, SourceFile>,
): Promise<Findings> {
  const findings: Findings = { faults: [], warnings: [] }
  const given = new Map<string, SourceFile>()
  for (const [tag, source] of templates) if (goScriptOf(source)) given.set(`${tag}.vugu`, source)
  const folder = pathToFileURL(dirname(page)).href
  if (given.size)
    await gather(findings, (loader, onWarning) => loader.checkInline(folder, given, onWarning))
  return findings
}
