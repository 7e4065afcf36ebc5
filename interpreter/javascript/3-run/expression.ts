import { Slot } from '../../3-run/components/slot.js'
import type { Read, Statements } from '../../3-run/markup/code.js'
import type { Scope } from '../../3-run/markup/scope.js'
import type { Site } from '../../errors/source-file.js'
import { closest } from '../../errors/suggest.js'
import { fault, faultFrom, VuguError, warn } from '../../errors/vugu-error.js'
import { PageNodes } from '../../vdom/content.js'
import { isCapitalised } from '../../vugu-spellings.js'
import type { OpenNames } from '../2-translate/resolve-names.js'

export type Compiled = (scope: Scope, ...args: unknown[]) => unknown

/** The fields and methods of a component. */
function membersOf(component: object): string[] {
  const names: string[] = []
  for (let at = component; Object.getPrototypeOf(at); at = Object.getPrototypeOf(at)) {
    names.push(...Object.getOwnPropertyNames(at))
  }
  return names
}

/** A piece of code from the markup. Its function is filled in when the file's script has run. */
export class Expression {
  run!: Compiled
  /** For a handler, whether it looks at what it is given after the scope, such as `event`. */
  readsArgument = false

  constructor(
    readonly site: Site,
    readonly open: OpenNames,
    /** The variables and script names that it could have meant. */
    readonly knownNames: () => string[],
  ) {}

  evaluate(scope: Scope, first?: unknown, second?: unknown): unknown {
    try {
      return this.run(scope, first, second)
    } catch (thrown) {
      throw this.explain(thrown, scope)
    }
  }

  /** Converting runs users' code too, such as `String()`. */
  reader<Value>(convert: (value: unknown) => Value): Read<Value> {
    return (scope) => {
      try {
        return convert(this.run(scope))
      } catch (thrown) {
        throw this.explain(thrown, scope)
      }
    }
  }

  asStatements(run: Statements['run']): Statements {
    return {
      run,
      readsArgument: this.readsArgument,
      explain: (thrown, scope) => this.explain(thrown, scope, 'handler-threw'),
    }
  }

  explain(
    thrown: unknown,
    { c }: Scope,
    code: 'expression-threw' | 'handler-threw' = 'expression-threw',
  ): VuguError {
    if (thrown instanceof VuguError) return thrown
    const { name: kind, message } = Object(thrown) as Partial<Error>
    if (this.site.source.siteOf(thrown)) return faultFrom(thrown, code, this.site)

    for (const { name, site } of kind === 'ReferenceError' ? this.open.globals : []) {
      if (name in globalThis || !String(message).split(' ').includes(name)) continue
      const members = membersOf(c)
      const guess = closest(name, [...members, ...this.knownNames()])
      return fault(
        'unknown-name',
        site,
        name,
        guess && members.includes(guess) ? `c.${guess}` : guess,
      )
    }
    const meant = kind === 'TypeError' ? this.#misspelt(c)?.meant : undefined
    const error = faultFrom(thrown, code, this.site, meant && `c.${meant}`)
    // Engines quote the generated code, which the author has never seen.
    error.message = error.message
      .replace('vg$rt.bound is not a function or its return value', 'The value')
      .replace(/vg\$\.owner\.|vg\$\./g, '')
      .replace(/(parent\.)*values\[\d+\]/g, '…')
    return error
  }

  /** Looks, in the first instance, for mistakes that would not throw. */
  checkAgainst(component: object): void {
    for (const { name, site, looksGlobal } of this.open.globals) {
      if (!Object.hasOwn(component, name) || (looksGlobal && name in globalThis)) continue
      throw name in globalThis
        ? fault('shadowed-field', site, name)
        : fault('unknown-name', site, name, `c.${name}`)
    }
  }

  /** Warns of a `c.x` that the component lacks, if it has a name close to it. */
  warnOfTypos(component: object): void {
    const typo = this.#misspelt(component)
    if (!typo) return
    const meant: unknown = isCapitalised(typo.meant) && Reflect.get(component, typo.meant)
    // The slot `c.Row` may be left out, beside a field `rows`. A misspelt one is warned of at its tag.
    const isInput = isCapitalised(typo.name) && !isCapitalised(typo.meant)
    if (isInput || meant instanceof Slot || meant instanceof PageNodes) return
    warn('unknown-field', typo.site, typo.name, `c.${typo.meant}`)
  }

  #misspelt(component: object): { name: string; site: Site; meant: string } | undefined {
    for (const { name, site } of this.open.members) {
      const guess = name in component ? undefined : closest(name, membersOf(component))
      // An event such as `c.Save` may be left unset, beside a method called `save`.
      if (guess && guess !== name[0].toLowerCase() + name.slice(1))
        return { name, site, meant: guess }
    }
  }
}
