// What a page needs in order to run a Go package.
import { relative } from 'node:path/posix'
import { SourceFile } from '../../../../interpreter/errors/source-file.js'
import { isGenerated } from '../../../../interpreter/go/components/1-gather/read-package.js'
import { findModule } from '../../../../interpreter/go/loading/modules.js'
import { scriptsOf } from '../../go/component-scripts.js'
import { readGoCode } from '../../go/go-code.js'
import { neededBy, type Listing } from '../../go/listing.js'
import { readPackage, readSource, withImports, type GoPackage } from '../../go/packages.js'
import type { CheckJob } from '../process/jobs.js'
import { runJob } from '../process/run-job.js'
import { readGoStrings } from './read-references.js'
import { markupReferences, type Reference } from './references.js'
import type { SourceFolder } from './source-folder.js'

export interface GoProgram {
  readonly folder: string
  /** The paths of its source and of what that embeds, those of the first package first. */
  readonly files: readonly string[]
  /** The files of the library's dist/go/ that it loads. */
  readonly packages: readonly string[]
  /** Those that it also loads if a value crosses to or from JavaScript. */
  readonly crossingPackages: readonly string[]
  readonly references: readonly Reference[]
  readonly isRouted: boolean
  readonly faults: readonly string[]
}

/** A package may keep its server beside its client, under a build constraint. */
function builtPart(found: GoPackage): GoPackage {
  const code = found.code.filter(({ snippet: { source }, packageName }) => {
    const name = source.name.slice(found.folder.length + 1)
    return !packageName || !(name.startsWith('_') || isGenerated(name, source.text))
  })
  const built = new Set(code.map(({ snippet }) => snippet.source.name))
  const files = found.files.filter((path) => built.has(path) || !path.endsWith('.go'))
  return { folder: found.folder, files, code }
}

async function firstPackage(
  source: SourceFolder,
  { folder, templates }: CheckJob,
): Promise<GoPackage> {
  if (!templates) return readPackage(source, folder)
  const scripts = templates.flatMap(({ name, text }) => scriptsOf(new SourceFile(name, text)).go)
  return { folder, files: [], code: scripts.map(readGoCode) }
}

async function referencesOf(
  source: SourceFolder,
  { folder, files, code }: GoPackage,
): Promise<Reference[]> {
  if (!files.length || folder.includes('/vendor/')) return []
  const references = code.flatMap((each) =>
    readGoStrings(each, source.nameOf(each.snippet.source.name)),
  )
  for (const path of files.filter((each) => each.endsWith('.vugu'))) {
    const { text } = await readSource(source, path)
    references.push(...markupReferences(new SourceFile(source.nameOf(path), text)))
  }
  return references
}

export async function readGoProgram(source: SourceFolder, job: CheckJob): Promise<GoProgram> {
  const { folder } = job
  const { faults, goPackages, crossingPackages } = await runJob(source.root, job)
  const module = await findModule(source, folder)
  const packages = (await withImports(source, await firstPackage(source, job))).map(builtPart)
  const files = await Promise.all(packages.map((each) => neededBy(source, module, each)))
  const references = await Promise.all(packages.map((each) => referencesOf(source, each)))
  return {
    folder,
    files: [...new Set(files.flat())],
    packages: goPackages,
    crossingPackages,
    references: references.flat(),
    isRouted: goPackages.includes('go/vgrouter.js'),
    faults,
  }
}

/** The listing of a folder, which names only what is shipped for its programs. */
export function listingFor(folder: string, programs: readonly GoProgram[]): Buffer {
  const paths = programs.filter((each) => each.folder === folder).flatMap(({ files }) => files)
  const files = [...new Set(paths)].map((path) => relative(`${folder}/`, path)).sort()
  const listing: Listing = { version: 1, files, preload: files }
  return Buffer.from(`${JSON.stringify(listing)}\n`)
}
