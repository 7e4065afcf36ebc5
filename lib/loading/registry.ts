import {
  templateOf,
  type ComponentClass,
} from '../../interpreter/3-run/components/component-class.js'
import { loosely } from '../../interpreter/3-run/components/fields.js'
import type { Template } from '../../interpreter/3-run/components/template.js'

interface Registration {
  /** Null while the tag waits for its first class, and undefined once all its sources have failed. */
  type?: ComponentClass | null
  /** The latest source, while it loads. */
  loading?: Promise<unknown>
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

/** The components that a file names, as far as they have loaded. */
function usedBy({ tags, code }: Template): (ComponentClass | null | undefined)[] {
  return [
    ...Array.from(tags, findTag),
    ...code.references.map(({ found }) => found?.()),
    ...code.scriptComponents.map((find) => find()),
  ]
}

/** Whether the file of a component, or of any below it, has the word `inject`. */
export function mayInject(
  type: ComponentClass | null | undefined,
  seen = new Set<Template>(),
): boolean {
  const template = templateOf(type?.prototype)
  if (!template || seen.has(template)) return false
  seen.add(template)
  return (
    /\binject\b/.test(template.source.text) ||
    usedBy(template).some((child) => mayInject(child, seen))
  )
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
  const named = [
    ...template.tags,
    ...template.code.references.map(({ name }) => registeredAs(name) ?? ''),
  ]
  await Promise.allSettled(named.map((tag) => registry.get(tag)?.loading))
  await Promise.all(usedBy(template).map((child) => tagsLoaded(child, seen)))
}
