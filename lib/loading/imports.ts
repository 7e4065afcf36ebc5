import type { Site } from '../../interpreter/errors/source-file.js'
import { closest } from '../../interpreter/errors/suggest.js'
import { fault, reasonOf, VuguError } from '../../interpreter/errors/vugu-error.js'
import type { ImportRequest } from '../../interpreter/javascript/2-translate/script.js'
import { fileNamesFor } from '../../interpreter/javascript/component-names.js'
import type { ComponentFile } from './component-file.js'
import { fileAt, fileInFolder } from './files.js'
import { link } from './link.js'
import { platform } from './platform.js'
import { importedUrl } from './urls.js'

export type Module = Record<string, unknown>

const isComponentUrl = (url: string): boolean => /\.vugu($|\?)/i.test(url)

/** Runs an imported file first. In a cycle, as with any module, the importer goes on without it. */
async function runBefore(importer: ComponentFile, file: ComponentFile): Promise<Module> {
  importer.imported.push(file)
  file.importers.push(importer)
  if (importer.mayWaitFor(file)) await file.run()
  return file.module
}

async function importFolder(
  importer: ComponentFile,
  folder: string,
  request: ImportRequest,
): Promise<Module> {
  const wanted = new Map([
    ...request.names.map((name) => [name, request.site] as const),
    ...request.members,
  ])
  const members = Array.from(wanted, async ([name, site]) => {
    const module = await runBefore(
      importer,
      await fileInFolder(folder, fileNamesFor(name), name, site),
    )
    return [name, { enumerable: true, get: () => module.default }]
  })
  return Object.create(null, Object.fromEntries(await Promise.all(members)))
}

/** Imports anything but a `.vugu` file or a folder, for which `importOwn` is given the URL. */
async function importModule(
  importer: ComponentFile,
  specifier: string,
  site: Site,
  options: ImportCallOptions | undefined,
  importOwn: (url: string) => Promise<Module>,
): Promise<Module> {
  try {
    if (specifier === 'vugu-js') return platform.library as Module
    if (specifier === 'vugu-js/router') return await import('../router/index.js')
    let url = specifier
    try {
      url = importedUrl(specifier, importer.options.base, site)
    } catch (thrown) {
      // A test runner or a bundler may know the package, where `import.meta.resolve` does not.
      if (thrown instanceof VuguError || platform.readFile) throw thrown
    }
    const isFolder = url.endsWith('/') && specifier.endsWith('/')
    if (isFolder || isComponentUrl(url)) return await importOwn(url)
    return await (options
      ? import(/* @vite-ignore */ url, options)
      : import(/* @vite-ignore */ url))
  } catch (thrown) {
    if (thrown instanceof VuguError) throw thrown
    throw Object.assign(fault('import-failed', site, specifier, reasonOf(thrown)), {
      cause: thrown,
    })
  }
}

async function importStatically(importer: ComponentFile, request: ImportRequest): Promise<Module> {
  const { specifier, attributes, site } = request
  const options = Object.keys(attributes).length ? { with: attributes } : undefined
  const module = await importModule(importer, specifier, site, options, async (url) =>
    url.endsWith('/')
      ? importFolder(importer, url, request)
      : runBefore(importer, await fileAt(url, site)),
  )
  const missing = request.names.find((name) => !(name in module))
  if (missing === undefined) return module
  const guess = closest(missing, Object.keys(module))
  throw fault(
    'import-failed',
    site,
    specifier,
    `it has no export ${missing}${guess ? `, but it has ${guess}` : ''}`,
  )
}

/** The modules of a script's imports. They load side by side, but none overtakes `import 'effect'`. */
export function importAll(importer: ComponentFile): Promise<Module[]> {
  let effects: Promise<unknown> = Promise.resolve()
  const modules: Promise<Module>[] = []
  for (const request of importer.template.code.script.imports) {
    const after = request.isBare ? Promise.all(modules) : effects
    modules.push(after.then(() => importStatically(importer, request)))
    if (request.isBare) effects = modules.at(-1)!
  }
  return Promise.all(modules)
}

/** `import()`. A `.vugu` file gives its class, which also has the exports, `default` among them. */
export function importDynamically(
  importer: ComponentFile,
  specifier: string,
  options?: ImportCallOptions,
): Promise<unknown> {
  const { source, site: scriptSite } = importer.template
  const written = source.text.indexOf(specifier)
  const site = written < 0 ? scriptSite : source.at(written)
  return importModule(importer, specifier, site, options, async (url) => {
    const file = await fileAt(url, site)
    // A script that is still running a moment later is held by an `await`, presumably on this.
    if (!importer.hasRun) await new Promise((resolve) => setTimeout(resolve))
    const type = await link(file, importer)
    for (const name of Object.keys(file.module)) {
      if (!(name in type)) Object.defineProperty(type, name, { get: () => file.module[name] })
    }
    return type as unknown as Module
  })
}
