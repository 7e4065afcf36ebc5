import {
  isComponentClass,
  latest,
  type ComponentClass,
} from '../../interpreter/3-run/components/component-class.js'
import { fault } from '../../interpreter/errors/vugu-error.js'
import { fileAt } from './files.js'
import { linkForCaller } from './link.js'
import { requestedUrl } from './urls.js'

/** A component, or where to get it. A string is a URL. */
export type Source<Component extends object = object> =
  string | URL | ComponentClass<Component> | Promise<ComponentClass<Component>>

/**
 * Fetches and compiles a `.vugu` file and all that it refers to, once for each URL. In Node, `url`
 * may be a path.
 *
 * @example
 * const Counter = await load('./counter.vugu')
 */
export async function load<Component extends object = Record<string, unknown>>(
  url: string | URL,
): Promise<ComponentClass<Component>> {
  return (await linkForCaller(fileAt(requestedUrl(url)))) as ComponentClass<Component>
}

export async function classOf(source: unknown): Promise<ComponentClass> {
  const value = await source
  if (typeof value === 'string' && value.trimStart().startsWith('<')) {
    throw fault('not-a-component', undefined, 'Markup that has not been through compile()')
  }
  if (typeof value === 'string' || value instanceof URL) return load(value)
  if (isComponentClass(value)) return latest(value)
  throw fault('not-a-component', undefined, `This ${typeof value}`)
}
