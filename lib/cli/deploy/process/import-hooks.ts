// Node's module hooks for a child process. They run on a thread of their own.
import type { ResolveFnOutput, ResolveHook } from 'node:module'
import { IMPORTED, PageImports, type PageImportsData } from './page-imports.js'

let imports: PageImports
const imported = new Set<string>()

export function initialize(data: PageImportsData): void {
  imports = new PageImports(data)
}

export const resolve: ResolveHook = async (specifier, context, next) => {
  if (specifier === IMPORTED) {
    const code = `export default ${JSON.stringify([...imported])}`
    return { url: `data:text/javascript,${encodeURIComponent(code)}`, shortCircuit: true }
  }
  const { parentURL = '', importAttributes } = context
  const wanted = imports.isOfSite(parentURL)
    ? imports.resolve(specifier, imports.disk.siteUrl(parentURL))
    : specifier
  // A browser follows no links and reads no package.json: any script is a module, at the URL it was given.
  const format = importAttributes.type === 'json' ? 'json' : 'module'
  const resolved: ResolveFnOutput = imports.isOfSite(wanted)
    ? { url: wanted, format, shortCircuit: true }
    : await next(wanted, context)
  imported.add(resolved.url)
  return resolved
}
