// JSON between Go's values and JavaScript's, by the natives of `encoding/json` alone.
import { goFault } from '../../errors/fault.js'
import { decode } from '../../packages/encoding/json/decode.js'
import { encode } from '../../packages/encoding/json/encode.js'
import type { Failure } from '../../packages/encoding/json/failure.js'
import type { MethodCaller } from '../../packages/encoding/json/kinds.js'
import { complete, type Coroutine } from '../../runtime/coroutines.js'
import type { Interface } from '../../runtime/interfaces.js'
import { dereference } from '../../runtime/pointers.js'
import type { Slice } from '../../runtime/slices.js'
import { bytesToString, fromUnicode, stringToBytes, toUnicode } from '../../runtime/strings.js'
import { pointerTo, type Type } from '../../runtime/types.js'
import { newPointer } from '../../runtime/values.js'

const callMethod: MethodCaller = function* ({ type, value }, name, input) {
  const [, method] = Object.entries(type.methods).find(([selector]) =>
    selector.startsWith(`${name}(`),
  )!
  const result = yield* complete(method!(value, stringToBytes(input)))
  if (name.startsWith('Un')) return ['', result as Interface | null]
  const [output, error] = result as [Slice, Interface | null]
  return [bytesToString(output), error]
}

function finished<Result>(coroutine: Coroutine<Result>): Result {
  const { done, value } = coroutine.next()
  if (done) return value
  throw goFault(
    'go-unsupported',
    undefined,
    'A JSON method that waits, on its way to or from JavaScript,',
  )
}

function reasonOf({ kind, text, field, cause, sample }: Failure): string {
  if (cause)
    return toUnicode(
      finished(complete(cause.type.methods['Error() string']!(cause.value))) as string,
    )
  if (kind === 'type')
    return toUnicode(field && `${field} is a ${sample!.type.element.text}, and was given a ${text}`)
  return toUnicode(kind === 'unsupported type' ? `it holds a ${sample!.type.element.text}` : text)
}

export function toJson(type: Type, value: unknown): unknown {
  const [text, failure] = finished(encode({ type, value }, false, callMethod))
  if (failure)
    throw goFault('go-cannot-convert', undefined, `This ${type.text}`, 'JSON', reasonOf(failure))
  return JSON.parse(toUnicode(text))
}

export function fromJson(type: Type, json: string): unknown {
  const pointer = newPointer(type)
  const options = { number: null, refusesUnknownFields: false }
  const failure = finished(
    decode(fromUnicode(json), { type: pointerTo(type), value: pointer }, options, callMethod),
  )
  if (failure)
    throw goFault('go-cannot-convert', undefined, json.slice(0, 60), type.text, reasonOf(failure))
  return dereference(type, pointer)
}
