import type { Call } from '../1-parse/nodes.js'
import { underlying, type Type } from '../2-check/types/types.js'
import { ANY } from '../2-check/types/universe.js'
import { elementsFrom } from './composite-literals.js'
import type { Context } from './context.js'
import { descriptorOf } from './descriptors.js'
import * as js from './estree.js'
import { operandsOf } from './expressions.js'
import { CLAIMED_PANIC } from './functions.js'
import { readableMap } from './indexing.js'
import {
  asKind,
  box,
  categoryOf,
  coerce,
  elementOf,
  kindOf,
  passAs,
  zeroOf,
  withoutPointer,
} from './operands.js'
import type { Operand } from './operands.js'
import { pointerToNew } from './pointers.js'
import type { Program } from './program.js'

interface Use {
  readonly program: Program
  /** Without the type that `make` and `new` take. */
  readonly operands: Operand[]
  /** That of the result. */
  readonly type: Type
  readonly spreads: boolean
}

const codesOf = (operands: Operand[]): js.Expression[] => operands.map(({ code }) => code)

function size({ code, type }: Operand, property: 'length' | 'capacity'): js.Expression {
  const actual = underlying(withoutPointer(type))
  if (actual.kind === 'array') return js.sequence([code, js.literal(actual.length)])
  if (actual.kind === 'map') return js.member(readableMap(code), 'size')
  if (actual.kind !== 'channel') return js.member(code, property)
  return js.runtime(property === 'length' ? 'channelLength' : 'channelCapacity', code)
}

function append({ program, operands: [first, ...more], type, spreads }: Use): js.Expression {
  const element = elementOf(type)
  const descriptor = descriptorOf(program, element)
  const slice = coerce(program, first, type).code
  if (more.length === 0) return slice
  if (spreads) {
    if (categoryOf(more[0].type) === 'string')
      return js.runtime('appendString', slice, more[0].code)
    return js.runtime('appendSlice', descriptor, slice, coerce(program, more[0], type).code)
  }
  if (more.length === 1) {
    const isByte = categoryOf(element) && asKind(element, 'basic').name === 'uint8'
    const value = coerce(program, more[0], element).code
    return isByte
      ? js.runtime('appendByte', slice, value)
      : js.runtime('append', descriptor, slice, value)
  }
  const values = more.map((operand) => passAs(program, operand, element))
  const added = js.runtime('sliceOver', elementsFrom(program, element, values))
  return js.runtime('appendSlice', descriptor, slice, added)
}

function make({ program, operands, type }: Use): js.Expression {
  const actual = underlying(type)
  const sizes = codesOf(operands)
  if (actual.kind === 'map') {
    return js.sequence([...sizes, js.runtime('makeMap', descriptorOf(program, actual.key))])
  }
  const operation = actual.kind === 'slice' ? 'makeSlice' : 'makeChannel'
  return js.runtime(operation, descriptorOf(program, elementOf(actual)), ...sizes)
}

const extreme =
  (general: js.RuntimeName, forFloats: js.RuntimeName) =>
  ({ operands, type }: Use): js.Expression =>
    codesOf(operands).reduce((best, next) =>
      js.runtime(categoryOf(type) === 'float' ? forFloats : general, best, next),
    )

const printing =
  (name: js.RuntimeName) =>
  ({ program, operands }: Use): js.Expression =>
    js.runtime(name, js.array(operands.map((operand) => box(program, operand))))

const BUILTINS: Record<string, (use: Use) => js.Expression> = {
  append,
  cap: ({ operands }) => size(operands[0], 'capacity'),
  clear: ({ program, operands: [{ code, type }] }) =>
    kindOf(type) === 'map'
      ? js.callMethod(readableMap(code), 'clear')
      : js.runtime('clearSlice', descriptorOf(program, elementOf(type)), code),
  close: ({ operands }) => js.runtime('closeChannel', operands[0].code),
  copy: ({ program, operands: [target, source] }) =>
    categoryOf(source.type) === 'string'
      ? js.runtime('copyString', target.code, source.code)
      : js.runtime(
          'copySlice',
          descriptorOf(program, elementOf(target.type)),
          target.code,
          source.code,
        ),
  delete: ({ program, operands: [map, key] }) =>
    js.callMethod(
      readableMap(map.code),
      'delete',
      coerce(program, key, asKind(map.type, 'map').key).code,
    ),
  len: ({ operands }) => size(operands[0], 'length'),
  make,
  max: extreme('maximum', 'maximumFloat'),
  min: extreme('minimum', 'minimumFloat'),
  new: ({ program, type }) => pointerToNew(elementOf(type), zeroOf(program, elementOf(type))),
  panic: ({ program, operands }) => js.runtime('panic', passAs(program, operands[0], ANY)),
  print: printing('print'),
  println: printing('println'),
  recover: () => js.runtime('recover', CLAIMED_PANIC),
}

const LENGTH_BOUND = 2 ** 32

export function builtinCall(
  context: Context,
  name: string,
  call: Call,
  steps: js.Expression[],
): Operand {
  const type = context.typeOf(call)
  // Outside any function, there is never a panic to recover.
  if (name === 'recover' && context.jsFunction === context.program.start)
    return { code: js.NULL, type }
  const values = call.arguments.filter(({ mode }) => mode !== 'type')
  const operands = operandsOf(context, values, steps)
  const code = BUILTINS[name]({ program: context.program, operands, type, spreads: call.spreads })
  return { code, type, bound: name === 'len' || name === 'cap' ? LENGTH_BOUND : undefined }
}
