// Reads each file of the site once, for what it refers to.
import { parse } from 'acorn'
import type { Code } from '../../../../interpreter/1-read/code.js'
import { SourceFile } from '../../../../interpreter/errors/source-file.js'
import { fault, reasonOf, type VuguError } from '../../../../interpreter/errors/vugu-error.js'
import { usesTypeScript } from '../../../../interpreter/javascript/1-parse/component-script.js'
import { fileNamesFor } from '../../../../interpreter/javascript/component-names.js'
import { compileOnly } from '../../check/compile-only.js'
import { referenceFaults } from '../../check/reference-faults.js'
import { nodesOf, stringOf, type GoCode } from '../../go/go-code.js'
import { urlsInCss } from '../web/markup-urls.js'
import { markupReferences, scriptReferences, type Reference } from './references.js'

export interface FileReferences {
  readonly references: readonly Reference[]
  readonly faults?: readonly VuguError[]
  /** For each component that it names, the specifiers that may lead there, in the order to try them. */
  readonly components?: readonly string[][]
  readonly usesTypeScript?: boolean
}

export function readScript(code: Code, sourceType: 'module' | 'script'): FileReferences {
  let program
  try {
    program = parse(code.text, { ecmaVersion: 'latest', sourceType })
  } catch (thrown) {
    const site = code.at((thrown as { pos?: number }).pos ?? 0)
    return { references: [], faults: [fault('bad-script', site, reasonOf(thrown))] }
  }
  return { references: scriptReferences(program, code.at) }
}

export function readStylesheet(source: SourceFile): FileReferences {
  const references = urlsInCss(source.text).map(([written, offset]): Reference => ({
    kind: 'file',
    written,
    site: source.at(offset),
    isLazy: true,
  }))
  return { references }
}

export function readGoStrings(code: GoCode, name: string): Reference[] {
  const source = new SourceFile(name, code.snippet.source.text)
  return nodesOf(code).flatMap((node) => {
    const written = stringOf(node)
    const site = source.at(node.start + 1)
    return written ? { kind: 'text', written, site, isFromPage: true, isLazy: true } : []
  })
}

/** A component in JavaScript: a file, or a template of the page at `url`. */
export async function readComponent(url: string, inline?: SourceFile): Promise<FileReferences> {
  const { template, faults } = await compileOnly(url, inline)
  if (!template) return { references: [], faults }
  const { source, code } = template
  const { script } = code
  const inFolders = script.imports
    .filter(({ specifier }) => specifier.endsWith('/'))
    .flatMap(({ specifier, names, members }) =>
      [...names, ...members.keys()].map((name) =>
        fileNamesFor(name).map((file) => specifier + file),
      ),
    )
  // Whether an import leads anywhere depends on the page's import map.
  const unknown = (await referenceFaults(template)).filter(({ code }) => code !== 'import-failed')
  return {
    references: [...scriptReferences(script.program, script.code.at), ...markupReferences(source)],
    faults: [...faults, ...unknown],
    components: [
      ...code.references.map(({ files }) => files.map((file) => `./${file}`)),
      ...inFolders,
    ],
    usesTypeScript: usesTypeScript(source.text),
  }
}
