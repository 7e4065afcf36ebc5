import type { Input, Placement } from '../3-run/components/inputs.js'
import type { Fragment, Hole } from '../3-run/markup/fragment.js'
import type { Context } from './context.js'
import { misplaced, onlyPlaceOf, type ComponentDraft } from './directives/directive.js'
import { variableOf } from './directives/vg-var.js'
import type { ComponentTag } from './language.js'
import type { Tag } from './tag.js'
import { compileSlots } from './vg-slot.js'

/** Compiles the attributes and children of a component's tag. `children` may be compiled already. */
export function compileComponent(
  tag: Tag,
  component: ComponentTag,
  outer: Context,
  { isRegistered = false, children }: { isRegistered?: boolean; children?: Fragment } = {},
): Placement {
  const variable = variableOf(tag)
  const variables = variable ? component.declare(variable, outer.variables) : outer.variables
  const context = outer.seeing(variables).inside('')
  const inputs: Input[] = []
  const holes: Hole[] = []
  const draft: ComponentDraft = {
    context,
    input: (value, name) => component.input(context.code(value), variables, name),
    listener: (statements, name) => component.listener(context.code(statements), variables, name),
    pass(kind, { name, site }, hole) {
      inputs.push({ kind, name, site })
      holes.push(hole)
    },
  }

  for (const attribute of tag.attributes) {
    context.attempt(() => {
      if (onlyPlaceOf(attribute) === 'element') throw misplaced(attribute, 'on an element')
      if (component.claims?.(attribute, context.code(attribute.written), variables)) return
      attribute.directive.component?.(attribute, draft)
    })
  }
  const slots = compileSlots(tag, draft, children)
  if (slots) draft.pass('slots', { name: '', site: tag.site }, slots.hole)
  if (draft.ref) holes.push(draft.ref)

  return {
    site: tag.site,
    inputs,
    holes,
    hasVariable: Boolean(variable),
    hasSlots: Boolean(slots),
    hasRef: Boolean(draft.ref),
    isRegistered,
    createInputs: component.setter(inputs, slots?.named ?? []),
    assign: component.assign,
  }
}
