import type { CompositeLiteral, Element } from '../1-parse/nodes.js'
import { underlying, type ArrayOf, type SliceOf, type Type } from '../2-check/types/types.js'
import { typedArrayFor } from '../runtime/values.js'
import type { Context } from './context.js'
import { descriptorOf } from './descriptors.js'
import * as js from './estree.js'
import { makeCallsFirst } from './evaluation-order.js'
import { after, operandOf } from './expressions.js'
import { elementOf, kindOf, passAs, zeroOf, type Operand } from './operands.js'
import { pointerToNew } from './pointers.js'
import type { Program } from './program.js'
import { structObject } from './structs.js'

export function compositeLiteral(context: Context, literal: CompositeLiteral): Operand {
  const type = context.typeOf(literal)
  const isAddress = kindOf(type) === 'pointer'
  const valueType = isAddress ? elementOf(type) : type
  const { elements } = literal
  const steps: js.Expression[] = []
  const isReordered = elements.some(
    ({ index = 0 }, place) => index < (elements[place - 1]?.index ?? 0),
  )
  const parts = elements.flatMap(({ key, value }) =>
    key && kindOf(valueType) === 'map' ? [key, value] : value,
  )
  makeCallsFirst(context, parts, steps, isReordered)
  const code = valueOf(context, valueType, elements)
  return after(steps, {
    code: isAddress ? pointerToNew(valueType, code) : code,
    type,
    isFresh: true,
  })
}

function valueOf(context: Context, type: Type, elements: readonly Element[]): js.Expression {
  const { program } = context
  const actual = underlying(type)
  const pass = (expression: Element['value'], to: Type): js.Expression =>
    passAs(program, operandOf(context, expression), to)

  if (actual.kind === 'map') {
    const entries = elements.map(({ key, value }) =>
      js.array([pass(key!, actual.key), pass(value, actual.element)]),
    )
    return js.runtime('makeMap', descriptorOf(program, actual.key), js.array(entries))
  }
  if (actual.kind === 'struct') {
    const values = new Map(
      elements.map(({ index, value }) => [index, pass(value, actual.fields[index!].type)]),
    )
    return structObject(actual, (field, index) => {
      const value = values.get(index)
      if (value && actual.fields[index].name !== '_') return value
      // What is given for a blank field is evaluated, and not stored.
      return js.sequence([value ?? [], zeroOf(program, field)].flat())
    })
  }

  const { element } = actual as ArrayOf | SliceOf
  const values = elements.map(({ value }) => pass(value, element))
  const length =
    actual.kind === 'array'
      ? actual.length
      : elements.reduce((most, { index }) => Math.max(most, index! + 1), 0)
  const isDense = length === values.length && elements.every(({ index }, place) => index === place)
  const array = isDense
    ? elementsFrom(program, element, values)
    : js.runtime(
        'sparseElements',
        descriptorOf(program, element),
        js.literal(length),
        js.object(values.map((value, place) => [`${elements[place].index}`, value])),
      )
  return actual.kind === 'array' ? array : js.runtime('sliceOver', array)
}

export function elementsFrom(
  program: Program,
  element: Type,
  values: js.Expression[],
): js.Expression {
  const actual = underlying(element)
  return actual.kind === 'basic' && typedArrayFor(actual.name, values.length)
    ? js.runtime('elementsFrom', descriptorOf(program, actual), js.array(values))
    : js.array(values)
}
