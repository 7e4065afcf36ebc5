import type { Site } from '../../interpreter/errors/source-file.js'
import { closest } from '../../interpreter/errors/suggest.js'
import { fault, reasonOf, VuguError } from '../../interpreter/errors/vugu-error.js'
import type { ImportRequest } from '../../interpreter/javascript/2-translate/script.js'
import { fileNamesFor } from '../../interpreter/javascript/component-names.js'
import { ComponentFile } from './component-file.js'
import { fileAt, fileInFolder } from './files.js'
import { link } from './link.js'
import type { LoadedFile } from './loaded-file.js'
import { addExports, createNamespace, type Module } from './namespace.js'
import { platform } from './platform.js'
import { prefetchModule } from './prefetch.js'
import { absoluteUrl, importedUrl, withoutCredentials } from './urls.js'

/** An import that is fetched and has not run: either `.vugu` files, or a module for the engine to run. */
export type Dependency = { files: LoadedFile[]; module: Module } | (() => Promise<Module>)

/** Comes after all that needs only microtasks, which is all of a script that awaits nothing. */
export const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve))

const isLibrary = (specifier: string): boolean => /^vugu-js(\/router)?$/.test(specifier)

/** With a `type`, as in `with { type: 'text' }`, it is the engine that reads the file. */
const isComponentUrl = (url: string, options?: ImportCallOptions): boolean =>
  /\.vugu($|[?#])/i.test(url) && !options?.with?.type

function importFailed(thrown: unknown, specifier: string, site: Site): VuguError {
  if (thrown instanceof VuguError) return thrown
  const error = fault('import-failed', site, specifier, reasonOf(thrown))
  return Object.assign(error, { message: withoutCredentials(error.message), cause: thrown })
}

function urlOf({ options }: ComponentFile, specifier: string, site: Site): string {
  try {
    return isLibrary(specifier) ? specifier : importedUrl(specifier, options.base, site)
  } catch (thrown) {
    if (thrown instanceof VuguError || platform.readFile)
      throw importFailed(thrown, specifier, site)
    // A test runner or a bundler may know the package, where `import.meta.resolve` does not.
    return specifier
  }
}

async function importNatively(
  url: string,
  specifier: string,
  site: Site,
  options?: ImportCallOptions,
): Promise<Module> {
  try {
    if (url === 'vugu-js') return platform.library as Module
    if (url === 'vugu-js/router') return await import('../router/index.js')
    return await (options
      ? import(/* @vite-ignore */ url, options)
      : import(/* @vite-ignore */ url))
  } catch (thrown) {
    throw importFailed(thrown, specifier, site)
  }
}

/** Notes that `importer` holds the exports of a file, and goes on to fetch that file's imports. */
function follow(importer: ComponentFile, file: LoadedFile): LoadedFile {
  importer.imported.push(file)
  // A text that was given to `compile` is in no cache to be dropped from, and must stay collectable.
  if (importer.urls.length) file.importers.push(importer)
  if (file instanceof ComponentFile) file.fetchImports()
  return file
}

async function fetchFolder(
  importer: ComponentFile,
  folder: string,
  { names, members, site }: ImportRequest,
): Promise<Dependency> {
  const readers = new Map<string, () => unknown>()
  const wanted = new Map([...names.map((name) => [name, site] as const), ...members])
  const fetching = Array.from(wanted, async ([name, site]) => {
    const file = await fileInFolder(folder, fileNamesFor(name), name, site)
    readers.set(name, () => file.module.default)
    return follow(importer, file)
  })
  const files = await Promise.all(fetching)
  return { files, module: Object.seal(addExports(createNamespace(), readers)) }
}

export async function fetchImport(
  importer: ComponentFile,
  request: ImportRequest,
): Promise<Dependency> {
  const { specifier, attributes, site } = request
  const options = Object.keys(attributes).length ? { with: attributes } : undefined
  const url = urlOf(importer, specifier, site)
  if (url.endsWith('/') && specifier.endsWith('/')) return fetchFolder(importer, url, request)
  if (isComponentUrl(url, options)) {
    const file = follow(importer, await fileAt(absoluteUrl(url, undefined, site), site))
    return { files: [file], module: file.module }
  }
  const run = (): Promise<Module> => importNatively(url, specifier, site, options)
  // Data and the library have no effects that would have to wait for their turn.
  if (attributes.type || isLibrary(url)) return { files: [], module: await run() }
  if (url.startsWith('http')) prefetchModule(url)
  return run
}

/** Starts a script's imports in the order written. In a cycle, as with any module, it goes on without one. */
export async function startImports(importer: ComponentFile): Promise<Module[]> {
  const modules: Module[] = []
  for (const fetching of importer.fetchImports()) {
    const dependency = await fetching
    if (typeof dependency === 'function') modules.push(await dependency())
    else {
      for (const file of dependency.files)
        if (file instanceof ComponentFile && importer.mayWaitFor(file)) await file.start()
      modules.push(dependency.module)
    }
  }
  return modules
}

export function checkNames({ names, specifier, site }: ImportRequest, module: Module): void {
  const missing = names.find((name) => !(name in module))
  if (missing === undefined) return
  const guess = closest(missing, Object.keys(module))
  const reason = `it has no export ${missing}${guess ? `, but it has ${guess}` : ''}`
  throw fault('import-failed', site, specifier, reason)
}

/** `import()`. A `.vugu` file gives its class, which also has the exports, `default` among them. */
export async function importDynamically(
  importer: ComponentFile,
  specifier: string,
  options?: ImportCallOptions,
): Promise<unknown> {
  const { source, site: scriptSite } = importer.template
  const written = source.text.indexOf(specifier)
  const site = written < 0 ? scriptSite : source.at(written)
  const url = urlOf(importer, specifier, site)
  if (!isComponentUrl(url, options)) return importNatively(url, specifier, site, options)

  const file = await fileAt(absoluteUrl(url, undefined, site), site)
  // A script that is still running a moment later is held by an `await`, presumably on this.
  if (!importer.hasRun) await nextTask()
  const type = await link(file, importer)
  for (const name of Object.keys(file.module)) {
    // A static member stays. What every function has, or a base class, gives way.
    if (!Object.hasOwn(type, name) || name === 'name' || name === 'length')
      Object.defineProperty(type, name, { get: () => file.module[name] })
  }
  return type
}
