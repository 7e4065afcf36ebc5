import { resolve } from 'import-meta-resolve'
import { platform } from './loading/platform.js'

export * from './index.js'

// Node would look for a package beside this library, and not beside the file that imports it.
platform.resolvePackage = (specifier, base) =>
  resolve(specifier, base?.startsWith('file:') ? base : platform.workingFolder()!)
