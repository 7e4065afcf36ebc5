import { dirname } from 'node:path'
import { fileURLToPath } from 'node:url'
import { moduleResolve } from 'import-meta-resolve'
import { platform } from './loading/platform.js'

export * from './index.js'

const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(' ')

/** The conditions by which this process chooses among the `exports` of a package. */
const conditions = new Set([
  'node',
  'import',
  ...(process.features.require_module ? ['module-sync'] : []),
  ...(flags.includes('--no-addons') ? [] : ['node-addons']),
  ...Array.from(flags.matchAll(/(?:^| )(?:-C|--conditions)[= ]+"?([^ "]+)/g), ([, name]) => name),
])

const keepsLinks = /--preserve-symlinks(?!-)/.test(flags)

// Node would look for a package beside this library, and not beside the file that imports it.
platform.resolvePackage = (specifier, base) => {
  const importer = new URL(base?.startsWith('file:') ? base : platform.workingFolder()!)
  try {
    return moduleResolve(specifier, importer, conditions, keepsLinks).href
  } catch (thrown) {
    // As with `import.meta.resolve`, a folder or a missing file still has its URL.
    const { url } = thrown as { url?: string }
    if (url) return url
    throw thrown
  }
}

platform.describeModule = (url) => {
  if (!url.startsWith('file:')) return { url }
  const filename = fileURLToPath(url)
  return { dirname: dirname(filename), filename, url }
}
