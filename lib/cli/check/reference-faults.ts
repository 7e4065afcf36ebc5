import { existsSync, readdirSync } from 'node:fs'
import type { Template } from '../../../interpreter/3-run/components/template.js'
import type { Site } from '../../../interpreter/errors/source-file.js'
import { closest, didYouMean } from '../../../interpreter/errors/suggest.js'
import { fault, type VuguError } from '../../../interpreter/errors/vugu-error.js'
import type { ImportRequest } from '../../../interpreter/javascript/2-translate/script.js'
import { fileNamesFor } from '../../../interpreter/javascript/component-names.js'
import type { JavaScriptProgram } from '../../../interpreter/javascript/program.js'
import { compileOnly } from './compile-only.js'

function namesBeside(file: URL): string[] {
  try {
    return readdirSync(new URL('.', file))
  } catch {
    return []
  }
}

function componentFaults(folder: URL, name: string, tag: string, site: Site): VuguError[] {
  const files = fileNamesFor(name)
  if (files.some((file) => existsSync(new URL(`./${file}`, folder)))) return []
  const guess = closest(files[0], namesBeside(folder))
  const advice = didYouMean(guess, 'Check the name, or add the file.')
  return [fault('unknown-component', site, tag, `: there is no ${files.join(' or ')}${advice}`)]
}

async function importFaults(request: ImportRequest, base: string): Promise<VuguError[]> {
  const { specifier, names, members, site } = request
  // Only the server and the page's import map know where anything else is. The library may be served.
  if (!/^\.\.?\//.test(specifier) || specifier.endsWith('/vugu.js')) return []
  const url = new URL(specifier, base)
  const failure = (reason: string, guess?: string): VuguError =>
    fault('import-failed', site, specifier, reason + (guess ? `, but there is ${guess}` : ''))

  if (!existsSync(url)) {
    const guess = closest(specifier.split('/').at(-1)!, namesBeside(url))
    return [failure('it does not exist', guess)]
  }
  if (specifier.endsWith('/')) {
    const wanted = [...names.map((name) => [name, site] as const), ...members]
    return wanted.flatMap(([name, at]) => componentFaults(url, name, name, at))
  }

  const named = names.filter((name) => name !== 'default')
  if (!named.length || !/\.vugu$/i.test(url.pathname)) return []
  const script = (await compileOnly(url.href)).template?.code.script
  if (!script || script.imports.some(({ isReexported }) => isReexported)) return []
  return named
    .filter((name) => !script.exports.has(name))
    .map((name) => failure(`it has no export ${name}`, closest(name, script.exports.keys())))
}

/** The components and imports of a file that lead nowhere. */
export async function referenceFaults(template: Template<JavaScriptProgram>): Promise<VuguError[]> {
  const base = template.source.name
  // In a page, a name may be that of a tag which a script registers.
  const references = template.code.anyCase ? [] : template.code.references
  const faults = references.flatMap(({ name, tag, site }) =>
    componentFaults(new URL(base), name, tag, site),
  )
  for (const request of template.code.script.imports) {
    faults.push(...(await importFaults(request, base)))
  }
  return faults
}
