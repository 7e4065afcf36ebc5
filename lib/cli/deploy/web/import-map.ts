import { isOnSite } from './site-urls.js'

type Table = Record<string, string>

/** As a page writes it. */
export interface ImportMapJson {
  imports?: Table
  scopes?: Record<string, Table>
  integrity?: Table
}

export const isUrlLike = (specifier: string): boolean =>
  /^\.{0,2}\//.test(specifier) || URL.canParse(specifier)

const inFull = (text: string, base: string): string =>
  URL.canParse(text, base) ? new URL(text, base).href : text

const normalized = (specifier: string, base: string): string =>
  isUrlLike(specifier) ? inFull(specifier, base) : specifier

/** Keys that are a name itself or a folder above it, the most specific first. */
function matching<Value>(entries: [string, Value][], name: string): [string, Value][] {
  return entries
    .filter(([key]) => key === name || (key.endsWith('/') && name.startsWith(key)))
    .sort(([a], [b]) => b.length - a.length)
}

/** The import maps of a page, which resolve a specifier as the HTML standard says. */
export class ImportMap {
  constructor(
    readonly maps: readonly ImportMapJson[],
    readonly base: string,
  ) {}

  /** What the maps make of a specifier, if they have an entry for it. */
  mapped(specifier: string, importer: URL): URL | undefined {
    const { maps, base } = this
    const scopes = maps
      .flatMap((map) => Object.entries(map.scopes ?? {}))
      .map(([scope, table]): [string, Table] => [inFull(scope, base), table])
    const tables = [
      ...matching(scopes, importer.href).map(([, table]) => [table]),
      maps.map(({ imports }) => imports),
    ]
    const name = normalized(specifier, importer.href)
    for (const group of tables) {
      const entries = group
        .flatMap((table) => Object.entries(table ?? {}))
        .map(([key, target]): [string, string] => [normalized(key, base), target])
      const [[key, target] = []] = matching(entries, name)
      if (key && target && URL.canParse(target, base))
        return new URL(inFull(target, base) + name.slice(key.length))
    }
  }

  /** Gives nothing for a bare specifier that is not mapped. */
  resolve(specifier: string, importer: URL): URL | undefined {
    const isUrl = isUrlLike(specifier) && URL.canParse(specifier, importer)
    return this.mapped(specifier, importer) ?? (isUrl ? new URL(specifier, importer) : undefined)
  }

  /** The same for what lies on the site. */
  resolveOnSite(specifier: string, importer: URL): URL | undefined {
    const url = this.resolve(specifier, importer)
    return url && isOnSite(url) ? url : undefined
  }
}
