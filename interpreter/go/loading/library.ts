// The standard packages. They are parsed and checked only as far as a program reaches into them.
import { SourceFile, type Site } from '../../errors/source-file.js'
import { reasonOf, VuguError } from '../../errors/vugu-error.js'
import { parseFile } from '../1-parse/parse.js'
import { checkPackage } from '../2-check/check.js'
import type { Unit } from '../3-emit/program.js'
import { goFault } from '../errors/fault.js'
import { LEADS_TO, PACKAGES } from '../packages/table.js'

/** Nothing that a program does changes a library, so all programs share them. */
const loaded = new Map<string, Promise<Unit[]>>()

/** The second version of Vugu's module has the same packages. */
export const canonicalPath = (path: string): string =>
  path.replace(/^(github\.com\/vugu\/vugu)\/v2\b/, '$1')

export const isLibrary = (path: string): boolean => Object.hasOwn(PACKAGES, path)

/** The package comes last, after all that it depends on. `site` is the import that asks for it. */
export function loadLibrary(path: string, site?: Site): Promise<Unit[]> {
  if (!loaded.has(path)) {
    const loading = load(path)
    loaded.set(path, loading)
    loading.catch(() => loaded.delete(path))
  }
  return loaded.get(path)!.catch((thrown) => {
    if (!site || thrown instanceof VuguError) throw thrown
    throw goFault('go-package-not-loaded', site, path, reasonOf(thrown))
  })
}

async function load(path: string): Promise<Unit[]> {
  // A failure shows when the package is imported.
  for (const later of LEADS_TO[path] ?? []) loadLibrary(later).catch(() => {})
  const natives = await PACKAGES[path]()
  const files = [natives.default].flat().map((text, index) => {
    const name = `${path}/${path.split('/').pop()}${index || ''}.go`
    return parseFile(new SourceFile(name, text), { lazy: true })
  })
  const imports = files.flatMap((file) => file.imports.map((each) => loadLibrary(each.path)))
  const dependencies = [...new Set((await Promise.all(imports)).flat())]
  const checked = checkPackage(path, files, {
    importPackage: (wanted) => dependencies.find((unit) => unit.package.path === wanted)?.package,
    isTrusted: true,
  })
  const unit = { package: checked.package, isLibrary: true, natives }
  return [...dependencies, { ...unit, sharingLoopVariables: new Set(), embedded: new Map() }]
}
