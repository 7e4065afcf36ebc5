// Values on their way between Go and JavaScript. Data crosses as JSON would, and components, slots,
// functions and `js.Value`s as themselves.
import { reasonOf } from '../../../errors/vugu-error.js'
import { toText } from '../../../vdom/text.js'
import { goFault } from '../../errors/fault.js'
import { TEXT_UNMARSHALER, UNMARSHALER } from '../../packages/encoding/json/kinds.js'
import { fromRef, toRef } from '../../packages/syscall/js/index.js'
import type { Interface } from '../../runtime/interfaces.js'
import { makeMap, type GoMap } from '../../runtime/maps.js'
import { elementsOf, sliceOver, type Slice } from '../../runtime/slices.js'
import { fromUnicode, toUnicode } from '../../runtime/strings.js'
import { basic, pointerTo, type GoFunction, type Type } from '../../runtime/types.js'
import { elementsFrom, zero } from '../../runtime/values.js'
import type { GoApp } from './go-app.js'
import { GoComponent } from './go-component.js'
import type * as json from './json.js'
import { numberFrom } from './numbers.js'

const isNamed = (type: Type, packagePath: string, name: string): boolean =>
  type.name === name && type.packagePath === packagePath

const isJsValue = (type: Type): boolean => isNamed(type, 'syscall/js', 'Value')
const isScalar = ({ kind }: Type): boolean => kind in basic
const isList = (type: Type): boolean =>
  type.kind === 'slice' && type.element.kind !== 'uint8' && isScalar(type.element)

const isBuilder = ({ selectors, methods }: Type): boolean =>
  [...selectors, ...Object.keys(methods)].some((selector) => /^Build\(\*vugu/.test(selector))

export const holdsBuilders = (type: Type): boolean =>
  isBuilder(type.kind === 'map' ? type.element : type)

const scalarToJs = (value: unknown): unknown =>
  typeof value === 'string' ? toUnicode(value) : typeof value === 'bigint' ? Number(value) : value

/** Whether a type has a say in how it is read from JSON. */
const isDecoded = (type: Type): boolean =>
  [UNMARSHALER, TEXT_UNMARSHALER].some((selector) => selector in pointerTo(type).methods)

function scalarFrom(type: Type, given: unknown): unknown {
  const value: unknown = given instanceof Date ? given.toJSON() : given
  let scalar
  if (Object(value) === value) scalar = undefined
  else if (type.kind === 'string') scalar = fromUnicode(String(value))
  else if (type.kind !== 'bool') scalar = numberFrom(type, value)
  else if (/^(true|false)$/.test(String(value))) scalar = String(value) === 'true'
  if (scalar !== undefined) return scalar
  const text = typeof value === 'string' ? `"${value}"` : toText(value).slice(0, 60)
  throw goFault('go-cannot-convert', undefined, text, type.text, '')
}

/** An attribute can only be text, so that may hold the JSON of any other value. */
function jsonFor(type: Type, value: unknown): string {
  const isJson =
    typeof value === 'string' && type.kind !== 'interface' && /^\s*[[{]|^(true|false)$/.test(value)
  return isJson ? value : (JSON.stringify(value) ?? 'null')
}

export const importJson = (): Promise<typeof json> =>
  import('./json.js').catch((thrown) => {
    throw goFault('go-package-not-loaded', undefined, 'encoding/json', reasonOf(thrown))
  })

export class Crossing {
  /** For the interface `SaveHandler`, the type `SaveFunc`, which lets a function stand as one. */
  readonly funcTypes = new Map<Type, Type>()

  /** Whether the markup may pass a value that is not plainly a string, a number or a bool. */
  needsJson = false
  #json!: typeof json

  constructor(readonly app: GoApp) {}

  /** Most apps that run by their own `main` pass nothing to JavaScript, and never load this. */
  async loadJson(): Promise<void> {
    this.#json ??= await importJson()
  }

  toJs(type: Type, value: unknown): unknown {
    const { core, classes } = this.app
    if (value === null || basic[type.kind as 'int'] === type) return scalarToJs(value)
    if (type.kind === 'interface')
      return this.toJs((value as Interface).type, (value as Interface).value)
    if (isJsValue(type)) return fromRef((value as { ref: unknown }).ref)
    if (isNamed(type, 'github.com/vugu/vugu', 'HTML')) return core.HTML(toUnicode(value as string))
    if (isBuilder(type)) return classes.componentOf({ type, value })
    if (type.kind === 'func') return this.#functionToJs(type, value as GoFunction)
    return this.app.call(undefined, () => this.#json.toJson(type, value))
  }

  /** As `toJs`, for a field that is only looked at. One that JSON cannot hold reads as undefined. */
  toField(type: Type, value: unknown): unknown {
    if (type.kind === 'func' || this.funcTypes.has(type)) return undefined
    if (type.kind === 'map' && holdsBuilders(type)) {
      const entries = Array.from((value as GoMap | null) ?? [])
      return Object.fromEntries(
        entries.map(([key, slot]) => [scalarToJs(key), this.toJs(type.element, slot)]),
      )
    }
    try {
      return this.toControl(type, value)
    } catch {
      return undefined
    }
  }

  /** As `toJs`, but a named number or string is what it holds, whatever its methods. */
  toControl(type: Type, value: unknown): unknown {
    if (isList(type)) return elementsOf(value as Slice).map(scalarToJs)
    return isScalar(type) ? scalarToJs(value) : this.toJs(type, value)
  }

  /** What a user has entered always fits: what is no number of that type is 0. */
  fromControl(type: Type, entry: unknown): unknown {
    if (isList(type) && Array.isArray(entry))
      return sliceOver(
        elementsFrom(
          type.element,
          entry.map((item) => this.fromControl(type.element, item)),
        ),
      )
    if (!isScalar(type)) return this.fromJs(type, entry)
    if (type.kind === 'string') return fromUnicode(toText(entry))
    if (type.kind === 'bool') return entry !== 'false' && Boolean(entry)
    return numberFrom(type, entry) ?? 0
  }

  fromJs(type: Type, value: unknown): unknown {
    const { core, classes } = this.app
    if (isJsValue(type)) return { ref: toRef(value) }
    if (value === null || value === undefined) return zero(type)
    if (isScalar(type) && !isDecoded(type)) return scalarFrom(type, value)
    if (value instanceof GoComponent && value.$boxed.type === type) return value.$go
    if (type.kind === 'interface' && (core.isComponent(value) || value instanceof core.PageNodes))
      return classes.builderOf(value)
    if (type.kind === 'map' && holdsBuilders(type)) {
      const entries = Object.entries(value)
      return makeMap(
        type.key,
        entries.map(([key, slot]) => [fromUnicode(key), this.fromJs(type.element, slot)]),
      )
    }
    const funcType =
      typeof value === 'function' && (type.kind === 'func' ? type : this.funcTypes.get(type))
    if (funcType) {
      const callee = this.#functionFromJs(funcType, value as (...values: unknown[]) => unknown)
      return funcType === type ? callee : { type: funcType, value: callee }
    }
    return this.app.call(undefined, () => this.#json.fromJson(type, jsonFor(type, value)))
  }

  #functionFromJs(
    { parameters, results }: Type,
    callee: (...values: unknown[]) => unknown,
  ): GoFunction {
    return (...values) => {
      const result = callee(...parameters.map((type, index) => this.toJs(type, values[index])))
      if (results.length < 2) return results[0] && this.fromJs(results[0], result)
      return results.map((type, index) =>
        this.fromJs(type, (result as unknown[] | undefined)?.[index]),
      )
    }
  }

  #functionToJs(
    { parameters, results }: Type,
    callee: GoFunction,
  ): (...values: unknown[]) => unknown {
    const convert = (result: unknown): unknown =>
      results.length < 2
        ? results[0] && this.toJs(results[0], result)
        : results.map((type, index) => this.toJs(type, (result as unknown[])[index]))
    return (...values) => {
      const given = parameters.map((type, index) => this.fromJs(type, values[index]))
      const result = this.app.task(() => callee(...given))
      return result instanceof Promise ? result.then(convert) : convert(result)
    }
  }
}
