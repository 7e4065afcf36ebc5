import type { Selector } from '../1-parse/nodes.js'
import { lookup, type Selection } from '../2-check/types/lookup.js'
import { functionValue } from './calls.js'
import type { Context } from './context.js'
import * as js from './estree.js'
import { operandOf } from './expressions.js'
import { asKind, withoutPointer, type Operand } from './operands.js'
import { variableNamedBy } from './pointers.js'
import { propertyOf } from './structs.js'
import { variableOperand } from './variables.js'

/** What a selector picks, once the type parameters in its operand's type are filled in. */
export function selectionOf(context: Context, selector: Selector): Selection {
  const type = context.typeOf(selector.operand)
  const checked = selector.selection!
  if (type === selector.operand.type) return checked
  return lookup(type, selector.member.name, checked.member.owner) as Selection
}

/** A pointer to a struct is that struct, so both have their fields in the same way. */
export function fieldOf({ code, type }: Operand, index: number): Operand {
  const struct = asKind(withoutPointer(type), 'struct')
  return { code: js.member(code, propertyOf(struct, index)), type: struct.fields[index].type }
}

/** The embedded field that has the selected member, or else the operand itself. */
export const embeddedIn = (operand: Operand, { path }: Selection): Operand =>
  path.reduce((outer, { index }) => fieldOf(outer, index), operand)

export function selectorOperand(context: Context, selector: Selector): Operand {
  const variable = variableNamedBy(selector)
  if (variable) return variableOperand(context, variable)
  if (selector.selection?.member.kind !== 'field') return functionValue(context, selector)
  const selection = selectionOf(context, selector)
  return fieldOf(embeddedIn(operandOf(context, selector.operand), selection), selection.index)
}
