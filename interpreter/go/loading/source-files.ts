// From the bytes of `.go` files to their syntax trees.
import { SourceFile } from '../../errors/source-file.js'
import { isBuilt } from '../1-parse/build-constraints.js'
import type { File } from '../1-parse/nodes.js'
import { parseFile } from '../1-parse/parse.js'
import { goFault } from '../errors/fault.js'
import { parentOf, type FileTree } from './file-tree.js'

export interface Parsed {
  readonly folder: string
  readonly files: File[]
}

const decode = (bytes: Uint8Array): string => new TextDecoder().decode(bytes)

/** Decoding replaces what is not UTF-8, which would silently change a string. */
function firstMisreadOffset(text: string, bytes: Uint8Array): number | undefined {
  if (!text.includes('\uFFFD')) return undefined
  const written = new TextEncoder().encode(
    new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes),
  )
  const place = written.findIndex((byte, index) => byte !== bytes[index])
  return place < 0 ? undefined : decode(written.subarray(0, place + 1)).length - 1
}

function parse(path: string, bytes: Uint8Array, text = decode(bytes)): File {
  const source = new SourceFile(path, text)
  const offset = firstMisreadOffset(text, bytes)
  if (offset !== undefined) throw goFault('go-bad-encoding', source.at(offset))
  return parseFile(source)
}

export async function parseFolder(
  tree: FileTree,
  folder: string,
  isWanted = isBuilt,
): Promise<Parsed> {
  const names = (await tree.list(folder))?.filter((name) => /^[^._].*\.go$/.test(name)).sort() ?? []
  const contents = await Promise.all(names.map((name) => tree.read(`${folder}/${name}`)))
  const files = contents.flatMap((bytes, index) => {
    if (!bytes) return []
    const text = decode(bytes)
    return isWanted(names[index], text) ? parse(`${folder}/${names[index]}`, bytes, text) : []
  })
  return { folder, files }
}

/** As with `go run`, a file that is named is taken whatever its build constraints say. */
export async function parseMain(tree: FileTree, path: string): Promise<Parsed> {
  const bytes = path.endsWith('.go') ? await tree.read(path) : undefined
  return bytes ? { folder: parentOf(path), files: [parse(path, bytes)] } : parseFolder(tree, path)
}
