import type { ComponentClass } from '../../interpreter/3-run/components/component-class.js'
import { SourceFile } from '../../interpreter/errors/source-file.js'
import { ComponentFile, type FileOptions } from './component-file.js'
import { linkForCaller } from './link.js'
import { defaultBase, requestedUrl } from './urls.js'

export async function compileSource(
  text: string,
  name: string,
  options: FileOptions,
): Promise<ComponentClass> {
  return linkForCaller(ComponentFile.compile(new SourceFile(name, String(text)), options))
}

/**
 * Compiles the text of a `.vugu` file, and loads all that it refers to.
 *
 * @param options.url its name in errors, and the base of its relative URLs
 * @param options.component a class of yours, to use in place of the script's
 * @example
 * register('say-hello', compile('<p>Hello, {{ c.name }}</p>', { component: class { name = 'you' } }))
 */
export async function compile<Component extends object = Record<string, unknown>>(
  text: string,
  { url, component }: { url?: string | URL; component?: ComponentClass<Component> } = {},
): Promise<ComponentClass<Component>> {
  const isResolvable = url !== undefined && (URL.canParse(url) || defaultBase())
  const base = isResolvable ? requestedUrl(url) : defaultBase()
  const name = isResolvable ? base! : String(url ?? 'inline.vugu')
  return (await compileSource(text, name, { base, component })) as ComponentClass<Component>
}
