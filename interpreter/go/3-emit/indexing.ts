// Index expressions and slice expressions.
import type { Index, Slice } from '../1-parse/nodes.js'
import { BYTE } from '../2-check/types/basic.js'
import { underlying } from '../2-check/types/types.js'
import { functionValue } from './calls.js'
import type { Context } from './context.js'
import { descriptorOf } from './descriptors.js'
import * as js from './estree.js'
import { codeOf, operandOf, withOk } from './expressions.js'
import { asKind, coerce, elementOf, kindOf, zeroOf, type Operand } from './operands.js'
import { dereference } from './pointers.js'

/** An array is indexed and sliced through a pointer as it is by itself. */
const throughPointer = (operand: Operand): Operand =>
  kindOf(operand.type) === 'pointer' ? dereference(operand) : operand

export function indexOperand(context: Context, expression: Index): Operand {
  if (kindOf(context.typeOf(expression)) === 'signature' && expression.indices[0].mode === 'type') {
    return functionValue(context, expression)
  }
  const container = throughPointer(operandOf(context, expression.operand))
  const index = operandOf(context, expression.indices[0])
  if (kindOf(container.type) === 'map')
    return mapElement(context, container, index, expression.commaOk)
  if (kindOf(container.type) !== 'basic') return elementAt(context, container, index)
  return { code: js.runtime('byteAt', container.code, index.code), type: BYTE }
}

/** An element of an array or a slice, as code that can also be assigned to. */
export function elementAt(context: Context, container: Operand, index: Operand): Operand {
  const actual = underlying(container.type)
  const type = elementOf(actual)
  if (actual.kind === 'array') {
    const isInRange = index.constant !== undefined && (index.constant as bigint) < actual.length
    const checked = js.runtime('checkIndex', index.code, js.literal(actual.length))
    return { code: js.member(container.code, isInRange ? index.code : checked), type }
  }
  const [first, slice] = context.reuse(container.code)
  const checked = js.runtime('checkIndex', index.code, js.member(slice, 'length'))
  const place = js.binary(js.member(slice, 'offset'), '+', checked)
  return { code: js.member(js.member(first, 'array'), place), type }
}

export const readableMap = (map: js.Expression): js.Expression =>
  js.logical(map, '??', js.fromRuntime('emptyMap'))

export function mapElement(context: Context, map: Operand, key: Operand, commaOk = false): Operand {
  const { program } = context
  const { key: keyType, element: type } = asKind(map.type, 'map')
  const found = js.callMethod(readableMap(map.code), 'get', coerce(program, key, keyType).code)
  if (!commaOk) return { code: js.logical(found, '??', zeroOf(program, type)), type }
  return {
    code: js.runtime('withPresence', found, descriptorOf(program, type)),
    type: withOk(type),
  }
}

export function sliceOperand(context: Context, expression: Slice): Operand {
  const { low, high, max } = expression
  const whole = throughPointer(operandOf(context, expression.operand))
  const actual = underlying(whole.type)
  const bounds = [high, max].flatMap((bound) => (bound ? codeOf(context, bound) : []))
  bounds.unshift(low ? codeOf(context, low) : js.literal(0))
  const type = context.typeOf(expression)
  if (actual.kind === 'array') {
    return {
      code: js.runtime('sliceArray', whole.code, js.literal(actual.length), ...bounds),
      type,
    }
  }
  const operation = actual.kind === 'basic' ? 'substring' : max ? 'resliceFully' : 'reslice'
  return { code: js.runtime(operation, whole.code, ...bounds), type }
}
