import type { Interface } from './interfaces.js'
import { plainPanic, runtimePanic } from './panics.js'
import { canonicalPointer, identityOf } from './pointers.js'
import { isAggregate, type Struct, type Type } from './types.js'
import { clone, isComparable, type Elements } from './values.js'

/** No Go value is `undefined`, so `get` also tells whether the key is there. */
export interface GoMap extends Iterable<[unknown, unknown]> {
  readonly size: number
  get(key: unknown): unknown
  set(key: unknown, value: unknown): unknown
  delete(key: unknown): unknown
  clear(): void
}

let nanCount = 0

/** A text that is the same for two values of a type exactly if they are equal. */
export function fingerprint(type: Type, value: unknown): string {
  switch (type.kind) {
    case 'string':
      return `${(value as string).length}:${value}`
    case 'pointer':
    case 'chan':
      return `${identityOf(canonicalPointer(value))}`
    case 'interface': {
      const boxed = value as Interface | null
      if (boxed === null) return ''
      if (!isComparable(boxed.type)) runtimePanic(`hash of unhashable type ${boxed.type.text}`)
      return `${boxed.type.id}(${fingerprint(boxed.type, boxed.value)})`
    }
    case 'struct': {
      let text = ''
      for (const field of type.fields) {
        if (field.name !== '_')
          text += `${fingerprint(field.type, (value as Struct)[field.property])},`
      }
      return text
    }
    case 'array': {
      let text = ''
      for (let index = 0; index < type.length; index++) {
        text += `${fingerprint(type.element, (value as Elements)[index])},`
      }
      return text
    }
    default:
      return Number.isNaN(value) ? `NaN${nanCount++}` : `${value}`
  }
}

/** For keys that a Map would not compare as Go does. */
class FingerprintMap implements GoMap {
  readonly #entries = new Map<string, [unknown, unknown]>()

  constructor(readonly keyType: Type) {}

  get size(): number {
    return this.#entries.size
  }

  get(key: unknown): unknown {
    return this.#entries.get(fingerprint(this.keyType, key))?.[1]
  }

  set(key: unknown, value: unknown): void {
    this.#entries.set(fingerprint(this.keyType, key), [clone(this.keyType, key), value])
  }

  delete(key: unknown): void {
    this.#entries.delete(fingerprint(this.keyType, key))
  }

  clear(): void {
    this.#entries.clear()
  }

  [Symbol.iterator](): Iterator<[unknown, unknown]> {
    return this.#entries.values()
  }
}

function needsFingerprint(key: Type): boolean {
  if (key.kind === 'pointer') return !isAggregate(key.element)
  return isAggregate(key) || key.kind === 'interface' || key.kind.startsWith('float')
}

export function makeMap(key: Type, entries: [unknown, unknown][] = []): GoMap {
  const map = needsFingerprint(key) ? new FingerprintMap(key) : new Map()
  for (const entry of entries) map.set(entry[0], entry[1])
  return map
}

export function writable(map: GoMap | null): GoMap {
  return map ?? plainPanic('assignment to entry in nil map')
}

/** What a nil map is read as. */
export const emptyMap: GoMap = new Map()
