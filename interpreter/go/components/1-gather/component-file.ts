// A `.vugu` file as one of the files of a package.
import type { ParsedElement } from '../../../1-read/nodes.js'
import type { ReadFile } from '../../../2-compile/compile-file.js'
import { SourceFile } from '../../../errors/source-file.js'
import type { VuguError } from '../../../errors/vugu-error.js'
import { capitalize } from '../../../vugu-spellings.js'
import type { File, Import } from '../../1-parse/nodes.js'
import { parseScript, snippetOf } from '../../1-parse/parse.js'
import { likelyNameOf } from '../../2-check/imports.js'
import { goFault } from '../../errors/fault.js'
import type { Core } from '../core.js'
import { interpolationEnds } from './interpolation.js'

export const VUGU = 'github.com/vugu/vugu'

const FREE_IMPORTS = ['fmt', 'reflect', 'log', VUGU, `${VUGU}/js`, 'github.com/vugu/vjson']

export interface ComponentFile extends ReadFile {
  readonly fileName: string
  /** `my-line` for my-line.vugu. */
  readonly baseName: string
  readonly typeName: string
  /** The scripts that are its code, and not the page's. */
  readonly scripts: readonly ParsedElement[]
  /** Those in Go, joined. */
  readonly code: File
  /** Of end tags that are missing. An app that was written for Vugu need not hear of those. */
  readonly warnings: readonly VuguError[]
}

export const baseNameOf = (fileName: string): string => fileName.replace(/\..*/s, '')

export const typeNameOf = (fileName: string): string =>
  baseNameOf(fileName).split('-').map(capitalize).join('')

/** What `compile` calls a text that has no name. */
const NAMELESS = 'inline.vugu'

function typeNameFor(fileName: string, { source, declarations }: File): string {
  const structs = declarations.flatMap((each) =>
    each.kind === 'TypeDeclaration' && each.declaredType.kind === 'StructType'
      ? each.name.name
      : [],
  )
  const named = typeNameOf(fileName)
  if (source.name !== NAMELESS || structs.includes(named)) return named
  return structs.includes('Root') ? 'Root' : (structs[0] ?? named)
}

/**
 * Only those that the file seems to use, since each has to be loaded.
 * @param siblings What the `.go` file of the same name imports. Vugu's second version has no scripts to do so.
 */
function implicitImports({ text }: SourceFile, siblings: readonly Import[]): Import[] {
  const free = FREE_IMPORTS.map((path): Import => {
    return { kind: 'Import', start: 0, end: 0, name: undefined, path }
  })
  const qualifiers = new Set(
    Array.from(text.matchAll(/\b([a-z]\w*)[.:][A-Z]/g), ([, name]) => name),
  )
  return [...free, ...siblings]
    .filter((each) => qualifiers.has(likelyNameOf(each)))
    .map((each) => ({ ...each, start: 0, end: 0, isImplicit: true }))
}

function withoutRepeats(imports: Import[]): Import[] {
  const isSame = (a: Import, b: Import): boolean =>
    a.path === b.path && likelyNameOf(a) === likelyNameOf(b)
  return imports.filter(
    (each, index) => imports.findIndex((other) => isSame(each, other)) === index,
  )
}

export function readComponent(
  core: Core,
  file: SourceFile,
  fileName: string,
  { isInline = false, sibling }: { isInline?: boolean; sibling?: File },
): ComponentFile {
  const warnings: VuguError[] = []
  const quiet = Object.assign(new SourceFile(file.name, file.text), {
    onWarning: warnings.push.bind(warnings),
  })
  const sections = core.readSections(quiet, interpolationEnds, isInline)
  const { source, assets } = sections
  source.onWarning = file.onWarning
  const blocks = assets
    .filter(core.isGoScript)
    .flatMap(({ children }) => children)
    .map(({ start, end }) => parseScript(snippetOf(source, start, end)))
  // Vugu's generated code uses the free ones, so to import one again is never idle.
  const written = blocks
    .flatMap(({ imports }) => imports)
    .map((each) =>
      !each.name && FREE_IMPORTS.includes(each.path) ? { ...each, isImplicit: true } : each,
    )
  const code = {
    source,
    packageName: undefined,
    imports: withoutRepeats([...written, ...implicitImports(source, sibling?.imports ?? [])]),
    declarations: blocks.flatMap(({ declarations }) => declarations),
    directives: blocks.flatMap(({ directives }) => directives),
  }
  const typeName = typeNameFor(fileName, code)
  if (!/^[\p{L}_][\p{L}\p{Nd}_]*$/u.test(typeName))
    throw goFault('go-bad-file-name', source.at(0), typeName)
  // A file may serve both languages, and then has a script for each.
  const inJavaScript = core.findComponentScript(assets, source)
  const scripts = assets.filter((asset) => core.isGoScript(asset) || asset === inJavaScript)
  return {
    ...sections,
    fileName,
    baseName: baseNameOf(fileName),
    typeName,
    scripts,
    code,
    warnings,
  }
}
