import type { ComponentClass } from '../../interpreter/3-run/components/component-class.js'
import type { Reference } from '../../interpreter/3-run/components/template.js'
import { ComponentFile, unfinished } from './component-file.js'
import { fileInFolder, forget } from './files.js'
import type { LoadedFile } from './loaded-file.js'
import { findTag, registeredAs } from './registry.js'

async function resolve(
  reference: Reference,
  { options }: ComponentFile,
): Promise<LoadedFile | undefined> {
  // In a page, `<main:MyLine>` may mean another inline template.
  const tag = options.anyCase && registeredAs(reference.name)
  if (tag) return void (reference.found = () => findTag(tag))
  const file = await fileInFolder(options.base, reference.files, reference.tag, reference.site)
  reference.found = () => file.template.type
  return file
}

/**
 * Makes a file ready to build, and gives its class: it loads and runs all that can be reached from
 * it, side by side. `waiter` is the file whose `import()` asked for it.
 */
export async function link(root: LoadedFile, waiter?: ComponentFile): Promise<ComponentClass> {
  const gathered = new Set<ComponentFile>()

  async function gather(file: LoadedFile | undefined): Promise<void> {
    if (!(file instanceof ComponentFile) || file.isLinked || gathered.has(file)) return
    if (waiter?.mayWaitFor(file) === false) return
    gathered.add(file)
    try {
      await Promise.all([
        ...file.template.code.references.map((reference) => resolve(reference, file).then(gather)),
        file.run().then(() => Promise.all(file.imported.map(gather))),
      ])
    } catch (thrown) {
      forget(file)
      throw thrown
    }
  }

  await gather(root)
  try {
    for (const { template } of gathered) for (const find of template.code.scriptComponents) find()
  } catch (thrown) {
    gathered.forEach(forget)
    throw thrown
  }
  for (const file of gathered) file.isLinked = true
  return root.module.default as ComponentClass
}

/** How long a script has to finish before it counts as waiting for what it asked for, in milliseconds. */
const PATIENCE = 2000

/**
 * `link`, for `load` and `compile`. A script that awaits these at its top level can close a cycle.
 * Only the stack tells which script is calling, and only time whether it is waiting for the result.
 */
export async function linkForCaller(file: Promise<LoadedFile>): Promise<ComponentClass> {
  const [caller] = String(new Error().stack)
    .split('\n')
    .flatMap((stack) => [...unfinished].filter(({ template }) => template.source.siteOf({ stack })))
  const root = await file
  return new Promise((resolve, reject) => {
    const timer = caller && setTimeout(() => link(root, caller).then(resolve, reject), PATIENCE)
    link(root)
      .then(resolve, reject)
      .finally(() => clearTimeout(timer))
  })
}
