/**
 * Vugu's users write Go, where public names are capitalised. This file is the one place that
 * knows those spellings; the rest of the code uses the JavaScript ones.
 */

export type Method = (...args: unknown[]) => unknown
export type Members = Record<string, unknown>

export function capitalize(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1)
}

export function isCapitalised(name: string): boolean {
  return /^\p{Lu}/u.test(name)
}

/** The methods that users define and the library calls, with Vugu's name for each. */
const DEFINED_BY_USERS = {
  init: 'Init',
  compute: 'Compute',
  beforeBuild: 'BeforeBuild',
  rendered: 'Rendered',
  destroy: 'Destroy',
  build: 'Build',
  newData: 'NewData',
  modCheck: 'ModCheck',
  dataHash: 'DataHash',
  attributeList: 'AttributeList',
  html: 'HTML',
  string: 'String',
}

/** A method of a user's object, in either spelling. */
export function methodOf(target: object, name: keyof typeof DEFINED_BY_USERS): Method | undefined {
  // `html` and `string` are common names for unrelated methods, so only Vugu's spelling counts.
  const own = name === 'html' || name === 'string' ? undefined : (target as Members)[name]
  const found = typeof own === 'function' ? own : (target as Members)[DEFINED_BY_USERS[name]]
  return typeof found === 'function' ? (found as Method) : undefined
}

/** A field of a record that a user wrote, in either spelling: `key` or `Key`, `css` or `CSS`. */
export function fieldOf(record: object, name: string): unknown {
  const members = record as Members
  return members[name] ?? members[capitalize(name)] ?? members[name.toUpperCase()]
}

export function inBothSpellings(name: string, value: unknown): Members {
  return { [name]: value, [capitalize(name)]: value }
}

/** A name that is put together anew has to be looked up among all names at each use. */
const handleNames = new Map<string, string>()

/** Vugu's components call an event's field as `c.Save.SaveHandle(event)`. */
export function asVuguHandler(callback: Method, field: string): Method {
  if (!handleNames.has(field)) handleNames.set(field, `${field}Handle`)
  ;(callback as unknown as Members)[handleNames.get(field)!] = callback
  return callback
}

/** Offers members of `target` as Go methods: `lock()` as `Lock()`, `first` as `First()`. */
export function addVuguMethods<Target extends object>(target: Target, names: string): Target {
  for (const name of names.split(' ')) {
    Object.defineProperty(target, capitalize(name).replace(/^Js/, 'JS'), {
      configurable: true,
      writable: true,
      value(this: Members, ...args: unknown[]) {
        const member = this[name]
        return typeof member === 'function' ? member.apply(this, args) : member
      },
    })
  }
  return target
}

const builders = new WeakMap<Method, object>()

/** Conversions that Go needs and markup written for Vugu therefore calls, as `vugu.…`. */
export const vuguConversions = {
  VGAttributeListerFunc: (list: Method) => ({ attributeList: () => list() }),
  BuilderFunc(build: Method): object {
    if (!builders.has(build)) builders.set(build, { build })
    return builders.get(build)!
  },
}
