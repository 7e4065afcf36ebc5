import { camelCase } from '../../vdom/text.js'
import { isCapitalised, type Members } from '../../vugu-spellings.js'
import { templateOf } from './component-class.js'

/** A name without its case and hyphens, for markup that the browser has lower-cased. */
export const loosely = (name: string): string => name.replaceAll('-', '').toLowerCase()

/** The fields that a component declares: its own, and those that its class has a setter for. */
export function declaredFields(component: object): string[] {
  const names = Object.keys(component)
  let at = Object.getPrototypeOf(component)
  for (; at && Object.getPrototypeOf(at); at = Object.getPrototypeOf(at)) {
    for (const [name, { set }] of Object.entries(Object.getOwnPropertyDescriptors(at))) {
      if (set) names.push(name)
    }
  }
  return names
}

/** The field that an attribute sets. Without one, it goes into `AttrMap`. */
export function fieldFor(
  attribute: string,
  declared: string[],
  anyCase: boolean,
): string | undefined {
  const isField = isCapitalised(attribute)
  const name = isField ? attribute : camelCase(attribute)
  if (declared.includes(name)) return name
  const ignoresCase = anyCase || attribute === attribute.toUpperCase()
  const match = ignoresCase ? declared.find((field) => loosely(field) === loosely(name)) : undefined
  return match ?? (isField ? name : undefined)
}

/** The text of an attribute as a number or a boolean, if the field started as one. */
export function convertLike(initial: unknown, text: string, component: object): unknown {
  if (typeof initial === 'boolean') return text.toLowerCase() !== 'false'
  return typeof initial === 'number' && !templateOf(component)?.code.hasTypedFields
    ? Number(text)
    : text
}

const rootProps = new WeakMap<object, Members>()

/** Gives a root component the `props` of `mount` or `renderToString`. */
export function applyProps(component: object, props: Members = {}): void {
  rootProps.set(component, props)
  const declared = declaredFields(component)
  for (const [name, value] of Object.entries(props)) {
    if (name !== '__proto__')
      (component as Members)[fieldFor(name, declared, false) ?? name] = value
  }
}

export function propsOf(component: object): Members {
  return rootProps.get(component) ?? {}
}
