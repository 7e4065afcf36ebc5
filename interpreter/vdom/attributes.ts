import type { Site } from '../errors/source-file.js'
import { warn } from '../errors/vugu-error.js'
import { fieldOf, methodOf } from '../vugu-spellings.js'
import { isSingleCssValue } from './css/values.js'
import { canonicalName, isBooleanAttribute, isValidName } from './html-names.js'
import type { Markup } from './markup.js'
import { attributeCheck } from './safety.js'
import { isObject, isPlainObject, kebabCase, toMarkup, toText } from './text.js'

const KEEPS_TRUE_AND_FALSE = /^(aria-.*|contenteditable|draggable|spellcheck|writingsuggestions)$/

const isRecord = (value: unknown): value is Record<string, unknown> =>
  isPlainObject(value) && !methodOf(value, 'string')

function classText(value: unknown): string {
  if (typeof value === 'string') return value
  if (!value || value === true) return ''
  if (Array.isArray(value)) return value.map(classText).filter(Boolean).join(' ')
  if (!isRecord(value)) return toText(value)
  let text = ''
  for (const name of Object.keys(value)) if (value[name]) text += text ? ` ${name}` : name
  return text
}

function styleText(value: unknown, site?: Site): string {
  if (Array.isArray(value)) {
    return value.reduce<string>(
      (all, item) => joinAttribute('style', all, styleText(item, site)),
      '',
    )
  }
  if (!isRecord(value)) return value && value !== true ? toText(value) : ''
  const declarations: string[] = []
  for (const [key, item] of Object.entries(value)) {
    const text = item === false ? '' : toText(item)
    if (!text) continue
    const name = key.startsWith('--') ? key : kebabCase(key).replace(/^(webkit|moz)-/, '-$&')
    if (/^[\p{L}\d_-]+$/u.test(name) && (toMarkup(item) || isSingleCssValue(text))) {
      declarations.push(`${name}: ${text}`)
    } else warn('unsafe-value', site, `the style ${key}`)
  }
  return declarations.join('; ')
}

/** `class` and `style` add up; for any other attribute the later value stands. */
export const addsUp = (name: string): boolean => name === 'class' || name === 'style'

export function joinAttribute(name: string, first: string | undefined, second: string): string {
  if (!first || !addsUp(name)) return second
  if (!second) return first
  return name === 'class' ? `${first} ${second}` : `${first.trimEnd().replace(/;$/, '')}; ${second}`
}

/** Decides once, from the names, what text a value gives an attribute. Null omits it. */
export function attributeText(
  element: string,
  name: string,
  site?: Site,
): (value: unknown) => string | Markup | null {
  if (name === 'class') return (value) => classText(value) || null
  if (name === 'style') return (value) => styleText(value, site) || null

  const keepsBooleans = KEEPS_TRUE_AND_FALSE.test(name)
  const isBoolean = isBooleanAttribute(element, name)
  return (value) => {
    if (value === null || value === undefined || (isBoolean && !value && value !== '')) return null
    if (typeof value === 'boolean' && !keepsBooleans) return value ? '' : null
    return toMarkup(value) ?? toText(value)
  }
}

/** Decides once, from the names, which texts could run as code in an attribute, and omits those. */
export function safeAttribute(
  element: string,
  name: string,
  site?: Site,
): (text: string | Markup | null) => string | null {
  const isUnsafe = attributeCheck(element, name)
  return (text) => {
    if (typeof text !== 'string') return text && text.HTML()
    if (!isUnsafe?.(text)) return text
    warn('unsafe-value', site, name)
    return null
  }
}

/** The names and values in an object, a Map, a list of `{ Key, Val }` or an `AttributeList()`. */
export function attributeEntries(value: unknown): [string, unknown][] {
  if (!isObject(value)) return []
  const list = methodOf(value, 'attributeList')
  if (list) return attributeEntries(list.call(value))
  if (value instanceof Map) return Array.from(value, ([key, item]) => [String(key), item])
  if (!Array.isArray(value)) return Object.entries(value)
  return value.filter(Boolean).map((entry: object) => {
    const namespace = fieldOf(entry, 'namespace')
    return [`${namespace ? `${namespace}:` : ''}${fieldOf(entry, 'key')}`, fieldOf(entry, 'val')]
  })
}

/** Adds attributes whose names, as well as values, may come from data. If `lastWins`, none adds up or is removed. */
export function addAttributes(
  attributes: Map<string, string>,
  entries: [string, unknown][],
  element: string,
  site?: Site,
  lastWins?: boolean,
): void {
  for (const [key, value] of entries) {
    const name = canonicalName(key)
    if (!isValidName(name)) {
      warn('unsafe-value', site, `the attribute name ${key}`)
      continue
    }
    const text = safeAttribute(element, name, site)(attributeText(element, name, site)(value))
    if (text !== null)
      attributes.set(name, lastWins ? text : joinAttribute(name, attributes.get(name), text))
    else if (!lastWins && !addsUp(name)) attributes.delete(name)
  }
}
