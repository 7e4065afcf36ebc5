import { dirname, resolve } from 'node:path'

/** Leaves source files out of a bundle, which imports their own bundles: `{ source: specifier }`. */
export function loadedBeside(specifiers) {
  const byPath = new Map(Object.entries(specifiers).map(([path, id]) => [resolve(path), id]))
  return {
    name: 'loaded-beside',
    resolveId: {
      order: 'pre',
      handler(source, importer) {
        const id = importer && byPath.get(resolve(dirname(importer), source.replace(/js$/, 'ts')))
        return id ? { id, external: true } : null
      },
    },
  }
}
