import type { Interface } from '../../../runtime/interfaces.js'
import { pointerTo, type Type } from '../../../runtime/types.js'

/** The `failure` of errors.go, which makes an error of it. */
export class Failure {
  offset = 0
  structName = ''
  /** The path of the field, or for a marshaler without a `cause`, what is wrong with its output. */
  field = ''
  cause: Interface | null = null
  /** The value at fault, or else a nil pointer to the type at fault. */
  sample: Interface | null

  constructor(
    readonly kind:
      | 'syntax'
      | 'type'
      | 'unsupported type'
      | 'unsupported value'
      | 'marshaler'
      | 'key'
      | 'base64'
      | 'other',
    readonly text: string,
    type?: Type,
  ) {
    this.sample = type ? { type: pointerTo(type), value: null } : null
  }
}

export function asFailure(thrown: unknown): Failure {
  if (thrown instanceof Failure) return thrown
  throw thrown
}
