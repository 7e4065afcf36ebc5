/** An input that sets no field goes into `AttrMap`, or makes a field that nothing reads. Neither shows. */
import { closest } from '../../errors/suggest.js'
import { warn } from '../../errors/vugu-error.js'
import { camelCase, kebabCase } from '../../vdom/text.js'
import { isCapitalised } from '../../vugu-spellings.js'
import { templateOf } from './component-class.js'
import { declaredFields, fieldFor } from './fields.js'
import type { Input, Named } from './inputs.js'

/** What is known of a component's members, from an instance or from its source. */
export interface Outline {
  readonly name: string
  /** What an input can set. */
  readonly fields: string[]
  /** What its code reads and its class does not have, such as its slots. */
  readonly undeclared: string[]
}

/** Attributes that are often meant for `AttrMap`, whatever the fields are called. */
const OF_HTML =
  /^(class|id|style|slot|role|title|name|type|lang|dir|for|alt|src|href|m(in|ax)|step|(data|aria)-.*)$/i

export function outlineOf(component: object): Outline {
  const template = templateOf(component)
  return {
    name: template?.className ?? component.constructor?.name,
    fields: declaredFields(component),
    undeclared: (template?.code.membersRead ?? []).filter((name) => !(name in component)),
  }
}

/** Warns of a name that is close to one of a component's, and yet sets none of them. */
export function warnIfUnknown(
  { kind, name, site }: Named & { kind: Input['kind'] | 'slot' },
  { name: component, fields, undeclared }: Outline,
  anyCase: boolean,
): void {
  // These set their field whether it is declared or not.
  const makesField = /^(slot|property|model)$/.test(kind) || isCapitalised(name)
  if (!name || (!makesField && (kind === 'event' || OF_HTML.test(name)))) return
  const reachable = [...fields, ...undeclared.filter((field) => makesField || isCapitalised(field))]
  if (reachable.includes(fieldFor(name, reachable, anyCase || kind === 'model')!)) return

  const candidates = [...fields, ...undeclared].filter(
    (field) => kind !== 'event' || isCapitalised(field),
  )
  const guess = closest(camelCase(name), candidates)
  if (!guess) return
  const spelling = kind === 'slot' || isCapitalised(guess) ? guess : kebabCase(guess)
  // The name is right, if it is that of a field which is read and has only not been declared.
  warn('unknown-input', site, name, component, guess === camelCase(name) ? undefined : spelling)
}

/** The same for all that a tag passes. */
export function warnOfUnknown(
  inputs: readonly Input[],
  slots: readonly Named[],
  outline: Outline,
  anyCase: boolean,
): void {
  for (const input of inputs) warnIfUnknown(input, outline, anyCase)
  for (const slot of slots) warnIfUnknown({ ...slot, kind: 'slot' }, outline, false)
}
