export type Module = Record<string, unknown>

/** What `import * as` gives for a `.vugu` file or a folder. */
export function createNamespace(): Module {
  return Object.create(null, { [Symbol.toStringTag]: { value: 'Module' } })
}

/** Adds live exports. As in any module, all its names are then in alphabetical order. */
export function addExports(module: Module, readers: ReadonlyMap<string, () => unknown>): Module {
  for (const name of [...Object.keys(module), ...readers.keys()].sort()) {
    const known = Object.getOwnPropertyDescriptor(module, name)
    const added = { get: readers.get(name), enumerable: true, configurable: true }
    delete module[name]
    Object.defineProperty(module, name, known ?? added)
  }
  return module
}

/** `export *`. A name that has different values in two of the sources is left out. */
export function addStarExports(module: Module, sources: readonly Module[]): void {
  const readers = new Map<string, () => unknown>()
  for (const name of sources.flatMap(Object.keys).filter((name) => !(name in module))) {
    const [first, ...others] = sources.filter((source) => name in source)
    if (others.every((other) => Object.is(other[name], first[name])))
      readers.set(name, () => first[name])
  }
  addExports(module, readers)
}
