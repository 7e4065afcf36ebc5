// Reads the files that `//go:embed` names.
import type { Site } from '../../errors/source-file.js'
import type { Package, Variable } from '../2-check/types/entities.js'
import { underlying } from '../2-check/types/types.js'
import { goFault } from '../errors/fault.js'
import { sliceOver } from '../runtime/slices.js'
import { bytesToString } from '../runtime/strings.js'
import { filesMatching, patternsOf } from './embed-patterns.js'
import type { FileTree } from './file-tree.js'

type Contents = Map<string, string>

async function readPattern(files: FileTree, folder: string, pattern: string): Promise<Contents> {
  const contents: Contents = new Map()
  const reads = (await filesMatching(files, folder, pattern)).map(async (path) => {
    const bytes = await files.read(`${folder}/${path}`)
    if (bytes) contents.set(path, bytesToString(sliceOver(bytes)))
  })
  await Promise.all(reads)
  return contents
}

function holdsOneFile({ type }: Variable, site: Site): boolean {
  const actual = underlying(type)
  const element = actual.kind === 'slice' ? underlying(actual.element) : actual
  const wanted = actual.kind === 'slice' ? 'uint8' : 'string'
  if (element.kind === 'basic' && element.name === wanted) return true
  if (type.kind === 'named' && type.entity.owner?.path === 'embed') return false
  throw goFault('go-misplaced-embed', site)
}

export async function readEmbedded(
  files: FileTree,
  folder: string,
  owner: Package,
): Promise<Map<Variable, Contents>> {
  const embedded = new Map<Variable, Contents>()
  for (const { source, directives, declarations } of owner.files) {
    for (const { text, start } of directives.filter(({ text }) => /^go:embed\s/.test(text))) {
      const site = source.at(start)
      const next = declarations.find(({ end }) => end > start)
      const isVariable = next?.kind === 'VariableDeclaration' && next.values.length === 0
      if (!isVariable) throw goFault('go-misplaced-embed', site)
      const variable = next.names[0].entity as Variable
      const contents = embedded.get(variable) ?? new Map()
      embedded.set(variable, contents)
      for (const pattern of patternsOf(text)) {
        const found = await readPattern(files, folder, pattern)
        if (found.size === 0) throw goFault('go-embed-matches-nothing', site, pattern)
        for (const [path, bytes] of found) contents.set(path, bytes)
      }
      if (holdsOneFile(variable, site) && contents.size !== 1)
        throw goFault('go-misplaced-embed', site)
    }
  }
  return embedded
}
