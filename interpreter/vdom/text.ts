import { methodOf } from '../vugu-spellings.js'
import { HTML, Markup } from './markup.js'

/** Neither a primitive nor a function. */
export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (!isObject(value)) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

/** A Set as an array. A Map as an object, or as its entries if an object could not tell its keys apart. */
function withContents(_key: string, value: unknown): unknown {
  if (value instanceof Set) return [...value]
  if (!(value instanceof Map)) return value
  const hasNames = [...value.keys()].every((key) => typeof key === 'string')
  return hasNames ? Object.fromEntries(value) : [...value]
}

function toJSON(value: object): string {
  try {
    return JSON.stringify(value, withContents)
  } catch {
    // A Set or a Map may lead back to what holds it.
    return JSON.stringify(value)
  }
}

/** A value as text. Collections and plain objects, which have no useful text of their own, give JSON. */
export function toText(value: unknown): string {
  if (typeof value !== 'object') return value === undefined ? '' : String(value)
  if (value === null) return ''
  const method = methodOf(value, 'string')
  if (method) return String(method.call(value))
  const hasOwnText = typeof value.toString === 'function' && value.toString !== {}.toString
  return Array.isArray(value) || !hasOwnText ? toJSON(value) : String(value)
}

/** A value as trusted markup, if its author marked it as such. */
export function toMarkup(value: unknown): Markup | undefined {
  if (!isObject(value)) return undefined
  if (value instanceof Markup) return value
  const method = methodOf(value, 'html')
  return method && HTML(method.call(value) as string)
}

/** The character with a code, or the replacement character if Unicode has none. */
export function characterOf(code: number): string {
  const isValid = code >= 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff)
  return isValid ? String.fromCodePoint(code) : '\ufffd'
}

export function camelCase(name: string): string {
  return name.replace(/-+(.)/g, (_, letter: string) => letter.toUpperCase())
}

export function kebabCase(name: string): string {
  return name.replace(/([\p{Ll}\d])(?=\p{Lu})|(\p{Lu})(?=\p{Lu}\p{Ll})/gu, '$&-').toLowerCase()
}
