// The option `string` of a field's tag puts that field's JSON inside a string.
import { pointerTo, type Type } from '../../../runtime/types.js'
import { isJsonNumber, TEXT_UNMARSHALER, UNMARSHALER } from './kinds.js'
import { measure, type JsonNode } from './parse.js'

/** What such a string holds. Decoding goes on after what is only unfit. */
export function quotedKind(inside: string, target: Type): JsonNode['kind'] | 'unfit' | 'malformed' {
  const { methods } = pointerTo(target)
  if (inside === '') return 'unfit'
  if (inside === 'null') return 'null'
  // The method gets the text as it is, whatever that is taken for.
  if (methods[UNMARSHALER]) return 'number'
  if (inside[0] === '"') return measure(inside, true)[0] === inside.length ? 'string' : 'malformed'
  if (methods[TEXT_UNMARSHALER]) return 'unfit'
  if (/^(true|false)$/.test(inside) && target.kind === 'bool') return 'bool'
  if (/^[ntf]/.test(inside)) return 'unfit'
  const isNumeric = isJsonNumber(target) || (target.kind !== 'string' && target.kind !== 'bool')
  return isNumeric && /^[-\d]/.test(inside) ? 'number' : 'malformed'
}
