// Reads the files that `//go:embed` names.
import type { Site } from '../../errors/source-file.js'
import type { Package, Variable } from '../2-check/types/entities.js'
import { underlying } from '../2-check/types/types.js'
import { goFault } from '../errors/fault.js'
import { sliceOver } from '../runtime/slices.js'
import { bytesToString } from '../runtime/strings.js'
import type { FileTree } from './file-tree.js'

type Contents = Map<string, string>

/** One part of a path, as `path.Match` reads it. */
function matches(pattern: string, name: string): boolean {
  const source = pattern.replace(/\[[^\]]+\]|[^\w]/g, (part) =>
    part === '*' ? '.*' : part === '?' ? '.' : part.length > 1 ? part : `\\${part}`,
  )
  return new RegExp(`^${source}$`).test(name)
}

async function readPattern(files: FileTree, folder: string, written: string): Promise<Contents> {
  const takesHidden = written.startsWith('all:')
  const contents: Contents = new Map()
  async function visit(path: string[], [part, ...rest]: string[]): Promise<void> {
    const full = [folder, ...path].join('/')
    const names = await files.list(full)
    const bytes = names || part !== undefined ? undefined : await files.read(full)
    if (bytes) contents.set(path.join('/'), bytesToString(sliceOver(bytes)))
    const isWanted = (name: string): boolean =>
      part === undefined ? takesHidden || !/^[._]/.test(name) : matches(part, name)
    await Promise.all((names ?? []).filter(isWanted).map((name) => visit([...path, name], rest)))
  }
  await visit([], written.replace(/^all:/, '').split('/'))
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
      for (const written of text.match(/"[^"]*"|`[^`]*`|\S+/g)!.slice(1)) {
        const pattern = written.replace(/^["`]|["`]$/g, '')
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
