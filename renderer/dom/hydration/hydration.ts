import type { Site } from '../../../interpreter/errors/source-file.js'
import type { Content } from '../../../interpreter/vdom/content.js'
import type { Chooser } from '../../static/2-write/live-state.js'
import type { Region } from '../2-patch/region.js'
import { moveNodes } from '../browser/moving.js'
import { namespaceWithin } from '../browser/namespaces.js'
import { contentOf, isElementNode, native, windowOf } from '../browser/native.js'
import { EarlyEntries } from '../input/early-entries.js'
import { fitAttributes, staticFormOf } from './attributes.js'
import { childrenBetween, fitChildren, type Placed } from './children.js'
import { Expected, inertTextOf, type ExpectedNode } from './expected.js'
import { EXPECTED_TO_DIFFER, Mismatches } from './mismatches.js'

/** The parser reads the content of these as text, and a server writes URLs and end tags in it otherwise. */
const HOLDS_RAW_TEXT = /^(script|style|noscript|iframe|noembed|noframes)$/

/** An element that is in its place, and whose attributes and children are still to be seen to. */
interface Task extends Placed {
  readonly mismatches: Mismatches
  readonly choose?: Chooser
}

/**
 * Turns static HTML into just the nodes that a first render would make, changing as few as it can.
 * The render that follows takes them from `Region.found`.
 */
export class Hydration {
  /** The elements that were in the page already. */
  readonly kept = new Set<Element>()
  readonly entries: EarlyEntries
  /** The last is next in document order. They stand in for recursion, so depth is free. */
  readonly #tasks: Task[] = []

  constructor(
    container: ParentNode,
    /** Where a mismatch outside any element is shown. */
    readonly rootSite: Site | undefined,
  ) {
    this.entries = new EarlyEntries(container)
  }

  /** `site` is that of the element which the region is in. */
  prepare(region: Region, content: Content, site = this.rootSite): void {
    const { parent, start, end } = region
    const expected = new Expected()
    region.found = { views: expected.addContent(content, region.namespace), end }
    const nodes = start ? [start as Comment, ...expected.nodes, end as Comment] : expected.nodes
    const own = new Set(this.#fitChildren(parent, nodes, new Mismatches(site)))
    for (let task; (task = this.#tasks.pop());) this.#fitElement(task)
    if (!start) return

    // What a head or a shadow root has from others must not leave with the region's content.
    const inside = childrenBetween(parent, start, end).filter(isElementNode)
    const others = inside.filter((element) => !own.has(element))
    moveNodes(others, parent, end!.nextSibling)
  }

  #fitChildren(
    parent: ParentNode,
    expected: readonly ExpectedNode[],
    outer: Mismatches,
    choose?: Chooser,
  ): Element[] {
    const placed = fitChildren(parent, expected, outer)
    for (const child of placed.toReversed()) {
      const mismatches = child.isKept ? outer.at(child.expected.shape?.site) : EXPECTED_TO_DIFFER
      this.#tasks.push({ ...child, mismatches, choose })
    }
    return placed.map(({ element }) => element)
  }

  #fitElement({ element, expected, isKept, mismatches, choose }: Task): void {
    const { model, shape, owner } = expected
    const { localName } = native(element)
    if (isKept) this.kept.add(element)
    owner?.found.nodes.set(model, element)
    // Its class has had the chance to give it attributes and children of its own.
    const isCustom = Boolean(windowOf(element).customElements.get(localName))
    const form = staticFormOf(expected, choose)
    fitAttributes(element, form, mismatches, isCustom)

    let children = Expected.childrenOf(expected)
    if (localName === 'textarea' && form.boundContent !== undefined) {
      mismatches.text(element.textContent, `${form.boundContent}`)
      mismatches = EXPECTED_TO_DIFFER
    } else if (form.boundContent !== undefined) {
      // The property takes the place of these, but their bindings need nodes.
      this.#fitChildren(new DocumentFragment(), children, EXPECTED_TO_DIFFER)
      const bound = new Expected()
      bound.addContent(form.boundContent, namespaceWithin(element))
      children = bound.nodes
    } else if (isCustom && !children.length && !shape?.children.length) return
    else if (HOLDS_RAW_TEXT.test(localName)) mismatches = EXPECTED_TO_DIFFER

    const text = element === this.entries.editable ? inertTextOf(children, owner) : undefined
    if (text === undefined) this.#fitChildren(contentOf(element), children, mismatches, form.choose)
    else if (text !== native(element).textContent) this.entries.add(element)
  }
}
