import { catalogue, type Catalogue } from './catalogue.js'
import type { Site } from './source-file.js'

/** go.js has a copy of the class, whose errors have to count as the library's. */
const IS_VUGU_ERROR = Symbol.for('vugu-js.error')

/** A fault, with its place in a `.vugu` file. `String(error)` is the whole report. */
export class VuguError extends Error {
  override name = 'VuguError'
  /** The URL of the file, or a name for source that has none. Empty if no file is at fault. */
  readonly file: string
  /** Counted from 1. */
  readonly line: number
  /** Counted from 1. */
  readonly column: number
  /** The source around the position, with a caret under it. */
  readonly frame: string
  /** The names of the component at fault and of its parents, innermost first. */
  chain: string[] = []

  /** @internal */
  constructor(
    readonly code: string,
    message: string,
    site?: Site,
  ) {
    super(message)
    const { line, column } = site?.source.lines.position(site.offset) ?? { line: 1, column: 1 }
    this.file = site?.source.name ?? ''
    this.line = line
    this.column = column
    this.frame = site?.source.text ? site.source.frame(line, column) : ''
  }

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== VuguError)
      return Object.prototype.isPrototypeOf.call(this.prototype, value as object)
    return IS_VUGU_ERROR in Object(value)
  }

  /** @internal */
  get [IS_VUGU_ERROR](): true {
    return true
  }

  override toString(): string {
    return [
      `${this.message} [${this.code}]`,
      this.file && `${this.file}:${this.line}:${this.column}`,
      this.frame,
      this.chain.length > 1 && `in ${this.chain.slice(0, 10).join(' < ')}`,
    ]
      .filter(Boolean)
      .join('\n')
  }
}

export function fault<Code extends keyof Catalogue>(
  code: Code,
  site: Site | undefined,
  ...details: Parameters<Catalogue[Code]>
): VuguError {
  const describe = catalogue[code] as (...details: unknown[]) => string
  return new VuguError(code, describe(...details), site)
}

/** What was thrown, as a clause that a message can go on from. */
export function reasonOf(thrown: unknown): string {
  const { name, message } = Object(thrown) as Partial<Error>
  if (message === undefined)
    return thrown && typeof thrown === 'object' ? 'An object was thrown' : String(thrown)
  return `${name && name !== 'Error' ? `${name}: ` : ''}${message}`.replace(/\.$/, '')
}

/** Wraps what a user's code threw, at the line of the script that threw it if the stack tells. */
export function faultFrom(
  thrown: unknown,
  code: Extract<keyof Catalogue, `${string}-threw`> | 'render-failed',
  site: Site | undefined,
  guess?: string,
): VuguError {
  if (thrown instanceof VuguError) return thrown
  const error = fault(code, site?.source.siteOf(thrown) ?? site, reasonOf(thrown), guess)
  error.cause = thrown
  return error
}

const warnedAt = new WeakSet<Site>()

/** Warns once for each site, since a render would repeat it many times a second. */
export function warn<Code extends keyof Catalogue>(
  code: Code,
  site: Site | undefined,
  ...details: Parameters<Catalogue[Code]>
): void {
  if (site && warnedAt.has(site)) return
  if (site) warnedAt.add(site)
  const warning = fault(code, site, ...details)
  if (site?.source.onWarning) site.source.onWarning(warning)
  else console.warn(`[vugu] ${warning}`)
}
