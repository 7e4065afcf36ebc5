/** Each tag in the page is an app of its own, and yet injects from the tags that it stands in. */
import type { Instance } from '../../interpreter/3-run/components/instance.js'
import type { PageNodes } from '../../interpreter/vdom/content.js'
import { native } from '../../renderer/dom/browser/native.js'
import { findTag } from '../loading/registry.js'
import { parentOf } from './presence.js'

/** The app of a tag, as the tags inside it see it. */
export interface OuterTag {
  /** Absent until its first build. */
  readonly root: Instance | undefined
  readonly slots: readonly PageNodes[]
  /** Settles when it has rendered, or has failed to. */
  readonly started: Promise<unknown> | undefined
}

export const outerTags = new WeakMap<Node, OuterTag>()

function ancestorsOf(element: Element): Element[] {
  const ancestors: Element[] = []
  for (let node = parentOf(element); node; node = parentOf(node)) ancestors.push(node as Element)
  return ancestors
}

const tagsAround = (element: Element): OuterTag[] =>
  ancestorsOf(element).flatMap((node) => outerTags.get(node) ?? [])

/** Whether an element is inside a tag that has been registered, and does not work in the page yet. */
export function isInLoadingTag(element: Element): boolean {
  return ancestorsOf(element).some((node) => {
    const { localName } = native(node)
    return localName?.includes('-') && findTag(localName) !== undefined && !outerTags.has(node)
  })
}

export const outerTagsStarted = (element: Element): Promise<unknown> =>
  Promise.all(tagsAround(element).map(({ started }) => started))

/** The component that shows an element: the one that outputs its slot, or else the root. */
export function outerHostOf(element: Element): Instance | undefined {
  const outer = tagsAround(element).find(({ root }) => root)
  const holds = (node: unknown): boolean => native(node as Node).contains(element)
  const slot = outer?.slots.find(({ nodes }) => nodes.some(holds))
  return (slot?.host as Instance | undefined) ?? outer?.root
}
