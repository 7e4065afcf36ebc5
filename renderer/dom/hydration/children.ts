import { firstGuestIn } from '../browser/guests.js'
import { documentOf, isElementNode, native } from '../browser/native.js'
import { isSharedSheet } from '../page/page-assets.js'
import { isExpectedElement, type ExpectedElement, type ExpectedNode } from './expected.js'
import { dropImpliedParents } from './implied-parents.js'
import { EXPECTED_TO_DIFFER, type Mismatches } from './mismatches.js'
import { pair } from './pairing.js'
import { fitRun, textIn, type Run } from './texts.js'

export interface Placed {
  readonly expected: ExpectedElement
  readonly element: Element
  /** Whether it was in the page already. */
  readonly isKept: boolean
}

/** What stands around an app's HTML to start it, and has done its work. */
const isScaffolding = (element: Element): boolean =>
  native(element).matches('script,style,link,[vugu-mount]')

/** A page may ask for hydration before it has ever been pre-rendered. */
export function hasHTML(parent: ParentNode): boolean {
  return childrenBetween(parent).some((node) =>
    isElementNode(node)
      ? !isScaffolding(node)
      : node.nodeName === '#text' && node.nodeValue!.trim(),
  )
}

/** Without an end, those up to what teleports have brought. */
export function childrenBetween(parent: Node, start?: Node, end?: Node | null): ChildNode[] {
  const children: ChildNode[] = []
  const stop = end ?? firstGuestIn(parent)
  let node = start ? native(start).nextSibling : native(parent).firstChild
  for (; node && node !== stop; node = native(node).nextSibling) children.push(node)
  return children
}

/** Gives a parent the expected children. The elements among them are not looked into. */
export function fitChildren(
  parent: ParentNode,
  nodes: readonly ExpectedNode[],
  mismatches: Mismatches,
): Placed[] {
  const wanted = nodes.filter(isExpectedElement)
  const [partners, isAsExpected] = keepPartners(parent, wanted, mismatches)
  // Around an element that is missing or too many, the text differs too.
  if (!isAsExpected) mismatches = EXPECTED_TO_DIFFER

  const placed: Placed[] = []
  let run: Run = []
  let previous: Element | undefined
  for (const node of nodes) {
    if (!isExpectedElement(node)) {
      run.push(node)
      continue
    }
    const partner = partners[placed.length]
    const element = partner ?? native(documentOf(parent)).importNode(node.model)
    placed.push({ expected: node, element, isKept: Boolean(partner) })
    if (partner) {
      fitBetween(parent, previous, partner, run, mismatches)
      run = []
      previous = partner
    } else run.push(element)
  }
  fitBetween(parent, previous, undefined, run, mismatches)
  return placed
}

/** Finds the element in the page for each that is wanted, and removes the rest. A head has the page's own too. */
function keepPartners(
  parent: ParentNode,
  wanted: readonly ExpectedElement[],
  mismatches: Mismatches,
): [partners: readonly (Element | undefined)[], isAsExpected: boolean] {
  const names = wanted.map(({ model }) => native(model).localName)
  dropImpliedParents(parent, names)
  const present = childrenBetween(parent)
    .filter(isElementNode)
    .filter((one) => !isSharedSheet(one))
  const candidates = present.filter((one) => !isScaffolding(one) || names.includes(one.localName))
  const isHead = native(parent).nodeName === 'HEAD'
  const partners = pair(wanted, candidates, isHead)

  const kept = new Set(partners)
  const rest = isHead ? [] : present.filter((element) => !kept.has(element))
  const stray = rest.find((element) => !isScaffolding(element))
  const missing = wanted.find((_, index) => !partners[index])
  if (missing ?? stray) mismatches.at(missing?.shape?.site).element(stray, missing?.model)
  for (const element of rest) native(element).remove()
  return [partners, !missing && !stray]
}

/** Makes what is between two kept elements, or one and an end of their parent, into `run`. */
function fitBetween(
  parent: ParentNode,
  previous: Element | undefined,
  next: Element | undefined,
  run: Run,
  mismatches: Mismatches,
): void {
  const texts: Text[] = []
  for (const node of childrenBetween(parent, previous, next)) {
    if (native(node).nodeType === Node.TEXT_NODE) texts.push(node as Text)
    else if (!isElementNode(node)) node.remove()
  }
  mismatches.text(texts.map(({ data }) => data).join(''), textIn(run))
  const afterPrevious = previous ? native(previous).nextSibling : native(parent).firstChild
  fitRun(run, texts, parent, next ?? afterPrevious)
}
