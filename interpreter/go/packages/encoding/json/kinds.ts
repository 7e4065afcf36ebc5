// The types that JSON treats in a way of their own.
import type { Suspendable } from '../../../runtime/coroutines.js'
import type { Interface } from '../../../runtime/interfaces.js'
import type { Type } from '../../../runtime/types.js'

export const MARSHALER = 'MarshalJSON() ([]uint8, error)'
export const TEXT_MARSHALER = 'MarshalText() ([]uint8, error)'
export const UNMARSHALER = 'UnmarshalJSON([]uint8) error'
export const TEXT_UNMARSHALER = 'UnmarshalText([]uint8) error'

/** Calls a method by which a value encodes or decodes itself. */
export type MethodCaller = (
  receiver: Interface,
  method: string,
  input: string,
) => Suspendable<[output: string, error: Interface | null]>

export const isNumberLiteral = (text: string): boolean =>
  /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i.test(text)

export const isJsonNumber = ({ name, packagePath }: Type): boolean =>
  name === 'Number' && packagePath === 'encoding/json'

export const isInteger = ({ kind }: Type): boolean => kind !== 'interface' && /^u?int/.test(kind)

/** Most values are of a predeclared type, which has no methods, and so need no generator. */
export const isPlain = ({ name, packagePath, kind }: Type): boolean =>
  name !== '' && !packagePath && kind !== 'interface'
