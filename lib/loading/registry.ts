import {
  templateOf,
  type ComponentClass,
} from '../../interpreter/3-run/components/component-class.js'
import { loosely } from '../../interpreter/3-run/components/fields.js'

export interface Registration {
  /** Null until the first source for the tag has loaded, and undefined if that has failed. */
  type?: ComponentClass | null
  /** The latest source, while it loads. */
  loading?: Promise<unknown>
  /** Settles when the tag works in the page, or has failed to load. */
  defined?: Promise<unknown>
}

/** The registered tags, in lower case. */
export const registry = new Map<string, Registration>()

export function findTag(tag: string): ComponentClass | null | undefined {
  return registry.get(tag)?.type
}

/** The registered tag that a component's name stands for: `my-line` for `MyLine`. */
export function registeredAs(name: string): string | undefined {
  return [...registry.keys()].find((tag) => loosely(tag) === loosely(name))
}

/**
 * Waits for the registered tags that a component can come to use, so that its first render is whole.
 * One that fails to load is reported by its `register`.
 */
export async function tagsLoaded(
  type: ComponentClass | null | undefined,
  seen = new Set<unknown>(),
): Promise<void> {
  const template = templateOf(type?.prototype)
  if (!template || seen.has(template) || !registry.size) return
  seen.add(template)
  const { tags } = template
  const { references, scriptComponents } = template.code
  const named = [...tags, ...references.map(({ name }) => registeredAs(name) ?? '')]
  await Promise.allSettled(named.map((tag) => registry.get(tag)?.loading))
  const used = [
    ...Array.from(tags, findTag),
    ...references.map(({ found }) => found?.()),
    ...scriptComponents.map((find) => find()),
  ]
  await Promise.all(used.map((child) => tagsLoaded(child, seen)))
}
