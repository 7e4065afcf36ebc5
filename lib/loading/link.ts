import type { ComponentClass } from '../../interpreter/components/component-class.js'
import type { Reference } from '../../interpreter/components/template.js'
import type { ComponentFile } from './component-file.js'
import { fileInFolder, forget } from './files.js'
import { findTag, registeredAs } from './registry.js'

async function resolve(
  reference: Reference,
  { options }: ComponentFile,
): Promise<ComponentFile | undefined> {
  // In a page, `<main:MyLine>` may mean another inline template.
  const tag = options.anyCase && registeredAs(reference.name)
  if (tag) return void (reference.found = () => findTag(tag))
  const file = await fileInFolder(options.base, reference.files, reference.tag, reference.site)
  reference.found = () => file.template.type
  return file
}

/** Loads and runs all that can be reached from a file, side by side. */
async function gather(
  file: ComponentFile | undefined,
  gathered: Set<ComponentFile>,
): Promise<void> {
  if (!file || file.isLinked || gathered.has(file)) return
  gathered.add(file)
  try {
    await Promise.all([
      file
        .run()
        .then(() => Promise.all(Array.from(file.imported, (other) => gather(other, gathered)))),
      ...file.template.references.map(async (reference) =>
        gather(await resolve(reference, file), gathered),
      ),
    ])
  } catch (thrown) {
    await forget(file)
    throw thrown
  }
}

/** Makes a file ready to build, and gives its class. */
export async function link(root: ComponentFile): Promise<ComponentClass> {
  const gathered = new Set<ComponentFile>()
  await gather(root, gathered)
  try {
    for (const { template } of gathered) for (const check of template.scriptChecks) check()
  } catch (thrown) {
    await Promise.all(Array.from(gathered, forget))
    throw thrown
  }
  for (const file of gathered) file.isLinked = true
  return root.template.type
}
