// What can stand on the left of an assignment.
import { withoutParentheses, type Expression } from '../1-parse/nodes.js'
import type { Variable } from '../2-check/types/entities.js'
import type { Context } from './context.js'
import * as js from './estree.js'
import { operandOf } from './expressions.js'
import { elementAt, mapElement } from './indexing.js'
import {
  asKind,
  coerce,
  copyOf,
  isAggregate,
  kindOf,
  overwrite,
  withoutPointer,
} from './operands.js'
import { passAs, type Operand } from './operands.js'
import { dereference, variableNamedBy } from './pointers.js'
import { fieldOf, selectionOf } from './selectors.js'
import { declareVariable, isShared, variableOperand } from './variables.js'

export interface Place {
  write(value: Operand): js.Statement
}

interface ReadablePlace extends Place {
  read(): Operand
}

/** Fixes the value that an operand of a place has now, where it could change or is needed twice. */
export type Pin = (operand: Operand) => Operand

const BLANK: Place = { write: ({ code }) => js.statement(code) }

/** A place that `target.code` both reads and, as the left side of `=`, writes. */
function placeAt({ program }: Context, target: Operand, mayRebind = false): ReadablePlace {
  const { code, type } = target
  return {
    read: () => target,
    write(operand) {
      const value = coerce(program, operand, type)
      return js.statement(
        isAggregate(type) && !mayRebind
          ? overwrite(program, type, code, value.code)
          : js.assign(code, copyOf(program, value)),
      )
    },
  }
}

/** A struct that nothing points into is replaced, which is quicker than overwriting it. */
export const variablePlace = (context: Context, variable: Variable): ReadablePlace =>
  placeAt(context, variableOperand(context, variable), !isShared(variable))

export const newVariablePlace = (context: Context, variable: Variable): Place => ({
  write: (value) =>
    declareVariable(
      context,
      variable,
      passAs(context.program, value, context.concrete(variable.type)),
    ),
})

function mapPlace(context: Context, map: Operand, key: Operand): ReadablePlace {
  const { program } = context
  const { key: keyType, element } = asKind(map.type, 'map')
  return {
    read: () => mapElement(context, map, key),
    write(value) {
      const entry = [coerce(program, key, keyType).code, passAs(program, value, element)]
      return js.statement(js.callMethod(js.runtime('writable', map.code), 'set', ...entry))
    },
  }
}

export function readablePlace(context: Context, target: Expression, pin: Pin): ReadablePlace {
  const variable = variableNamedBy(target)
  if (variable) return variablePlace(context, variable)
  const bare = withoutParentheses(target) as Extract<Expression, { operand: Expression }>

  // Of a struct or an array that is itself a place, only the operands are fixed.
  const isPartOfPlace =
    bare.operand.mode === 'variable' && isAggregate(context.typeOf(bare.operand))
  const holder = isPartOfPlace
    ? readablePlace(context, bare.operand, pin).read()
    : pin(operandOf(context, bare.operand))

  if (bare.kind === 'Selector') {
    const { path, index } = selectionOf(context, bare)
    // An embedded pointer on the way is an operand too.
    const struct = path.reduce((outer, step) => {
      const field = fieldOf(outer, step.index)
      return kindOf(field.type) === 'pointer' ? pin(field) : field
    }, holder)
    return placeAt(context, fieldOf(struct, index))
  }
  if (bare.kind !== 'Index') return placeAt(context, dereference(holder))
  const index = operandOf(context, bare.indices[0])
  if (kindOf(holder.type) === 'map') return mapPlace(context, holder, pin(index))
  const container = { ...holder, type: withoutPointer(holder.type) }
  return placeAt(context, elementAt(context, container, pin(index)))
}

/** Also for `_`, and for a name that `:=` or `var` declares. */
export function placeOf(context: Context, target: Expression, pin: Pin): Place {
  const bare = withoutParentheses(target)
  if (bare.kind !== 'Identifier') return readablePlace(context, bare, pin)
  if (bare.name === '_') return BLANK
  return (bare.declares ? newVariablePlace : variablePlace)(context, bare.entity as Variable)
}
