import type { Content } from '../../../interpreter/vdom/content.js'
import { hiddenStyle, writeLiveState, type Chooser } from '../../static/2-write/live-state.js'
import { native } from '../browser/native.js'
import {
  changeAttribute,
  refusesStyleAttributes,
  writeAttribute,
} from '../browser/write-attribute.js'
import type { ExpectedElement } from './expected.js'
import type { Mismatches } from './mismatches.js'

/** What static rendering makes of an element. It spells out state that a page keeps in properties. */
export interface StaticForm {
  readonly written: ReadonlyMap<string, string>
  /** The attributes to have before the bindings are made. */
  readonly live: ReadonlyMap<string, string>
  /** The names that are bound, whether they have a value or not. */
  readonly bound: readonly string[]
  /** The content that a property or a model gives it. */
  readonly boundContent?: Content
  /** For the options inside it. */
  readonly choose?: Chooser
}

/** The other attributes that stand for properties are reflected, so a page has them too. */
const STATE_ATTRIBUTES = /^(value|checked|selected|style)$/

export function staticFormOf(
  { attributes, open, isHidden }: Pick<ExpectedElement, 'attributes' | 'open' | 'isHidden'>,
  outerChoose?: Chooser,
): StaticForm {
  if (!open) return { written: attributes, live: attributes, bound: [] }
  const written = new Map(attributes)
  const [content, choose] = writeLiveState({ ...open, attributes: written }, outerChoose)
  if (isHidden) written.set('style', hiddenStyle(written.get('style')))
  const live = new Map([
    ...[...written].filter(([name]) => !STATE_ATTRIBUTES.test(name)),
    ...[...attributes].filter(([name]) => STATE_ATTRIBUTES.test(name)),
  ])
  // Chromium logs a warning when a colour loses this attribute, which does no harm.
  if (written.get('type') === 'color' && written.has('value'))
    live.set('value', written.get('value')!)
  const bound = open.shape!.bindings.flatMap(({ kind, name }) => (kind === 'attribute' ? name : []))
  return {
    written,
    live,
    bound,
    boundContent: content === open.children ? undefined : content,
    choose,
  }
}

/** Whether the browser or the user may have changed this attribute. */
function isNotOurs(element: string, name: string): boolean {
  return name === 'nonce' || (name === 'open' && /^(details|dialog)$/.test(element))
}

/** With `isShared`, the attributes that the markup does not name stay. */
export function fitAttributes(
  node: Element,
  { written, live, bound }: StaticForm,
  mismatches: Mismatches,
  isShared: boolean,
): void {
  const element = native(node)
  const known = new Set(Array.from(written.keys(), (name) => name.toLowerCase()))
  const strays = element.getAttributeNames().filter((name) => !known.has(name.toLowerCase()))
  for (const name of new Set([...(isShared ? bound : strays), ...written.keys(), ...live.keys()])) {
    if (isNotOurs(element.localName, name)) continue
    const shown = element.getAttribute(name)
    const [before, after] = [written.get(name) ?? null, live.get(name) ?? null]
    const mayHaveMore = isShared && element.localName.includes('-') && /^(class|style)$/.test(name)
    // Under such a policy, the parser has not applied the attribute, and Firefox has emptied it.
    const isRefused = name === 'style' && refusesStyleAttributes()
    if (shown !== before && !mayHaveMore && !isRefused) mismatches.attribute(name, shown, before)
    // Half a date would go with this attribute.
    if (name === 'value' && (node as HTMLInputElement).validity?.badInput) continue
    if (isRefused) writeAttribute(node, name, after)
    else changeAttribute(node, name, mayHaveMore ? before : shown, after, true)
  }
}
