import type { VuguError } from '../../interpreter/errors/vugu-error.js'
import type { AppHost } from '../../interpreter/go/components/core.js'

/** Node's own modules, reached in a way that no bundler sees. In a browser there are none. */
const builtIn = globalThis.process?.getBuiltinModule as typeof process.getBuiltinModule | undefined

/** What differs between the places where the library runs. The entry points fill in the rest. */
export const platform = {
  /** The public API, as component scripts see it. */
  library: {} as object,

  /** Tells of a fault that belongs to no app. */
  report: (fault: VuguError): unknown => console.error(`[vugu] ${fault}`),

  /** The URL of a bare specifier. */
  resolvePackage: ((specifier) => import.meta.resolve(specifier)) as (
    specifier: string,
    base?: string,
  ) => string,

  /** What an import map makes of a URL. A bundler may have left no `resolve`. */
  mapUrl: (url: string): string => (builtIn ? url : (import.meta.resolve?.(url) ?? url)),

  /** The data in `import.meta`. */
  describeModule: (url: string): object => ({ url }),

  workingFolder: (): string | undefined => platform.pathToUrl('./'),

  pathToUrl: (path: string): string | undefined => builtIn?.('node:url').pathToFileURL(path).href,

  /** Takes the place of the page for a Go `main`, while that is pre-rendered. */
  openRenderer: undefined as AppHost['openRenderer'] | undefined,

  readFile: builtIn && ((url: string) => builtIn('node:fs').promises.readFile(new URL(url))),
}
