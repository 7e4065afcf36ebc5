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
  readonly readsAttrMap: boolean
}

/** Attributes that any tag may have, and common ones that a component may hand on to an element. */
const ON_ANY_TAG = /^(class|id|style|slot|role|title|lang|dir|(data|aria)-.*)$/i
const HANDED_ON =
  /^(name|type|value|size|for|form|list|rows|cols|m(in|ax)|step|alt|src|href|rel|target|width|height)$/i

export function outlineOf(component: object): Outline {
  const template = templateOf(component)
  const membersRead = template?.code.membersRead
  return {
    name: template?.className ?? component.constructor?.name,
    fields: declaredFields(component),
    undeclared: (membersRead ?? []).filter((name) => !(name in component)),
    readsAttrMap: membersRead?.includes('AttrMap') ?? true,
  }
}

/** Warns of a name that is close to one of a component's, and yet sets none of them. */
export function warnIfUnknown(
  { kind, name, site }: Named & { kind: Input['kind'] | 'slot' },
  { name: component, fields, undeclared, readsAttrMap }: Outline,
  anyCase: boolean,
): void {
  // These set their field whether it is declared or not.
  const makesField = /^(slot|property|model)$/.test(kind) || isCapitalised(name)
  const isHTML = kind === 'event' || ON_ANY_TAG.test(name) || (readsAttrMap && HANDED_ON.test(name))
  if (!name || (isHTML && !makesField)) return
  const reachable = [...fields, ...undeclared.filter((field) => makesField || isCapitalised(field))]
  if (reachable.includes(fieldFor(name, reachable, anyCase || kind === 'model')!)) return

  const candidates = [...fields, ...undeclared].filter(
    (field) => kind !== 'event' || isCapitalised(field),
  )
  const guess = closest(camelCase(name), candidates)
  // A model of a field that the component never touches does nothing, whatever its name.
  if (!guess && kind === 'model') {
    const instead = candidates.includes('modelValue') ? 'vg-model:model-value' : undefined
    warn('unknown-input', site, name, component, instead)
  }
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
