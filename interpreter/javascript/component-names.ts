import { Code } from '../1-read/code.js'
import type { NamedComponent } from '../2-compile/language.js'
import { isComponentClass, type ComponentClass } from '../3-run/components/component-class.js'
import { loosely } from '../3-run/components/fields.js'
import type { Reference } from '../3-run/components/template.js'
import type { Scope } from '../3-run/markup/scope.js'
import type { Site } from '../errors/source-file.js'
import { closest, didYouMean } from '../errors/suggest.js'
import { fault, faultFrom, type VuguError } from '../errors/vugu-error.js'
import { STANDARD_ELEMENTS } from '../vdom/html-names.js'
import { kebabCase } from '../vdom/text.js'
import { isCapitalised } from '../vugu-spellings.js'
import type { JavaScriptProgram } from './program.js'

interface TagName {
  readonly name: string
  readonly site: Site
}

type Finder = NamedComponent['find']

/** The names that the file of a component may have, in the order to try them. */
export function fileNamesFor(name: string): string[] {
  return [...new Set([`${kebabCase(name)}.vugu`, `${name}.vugu`])]
}

function matchName(name: string, names: Iterable<string>, anyCase: boolean): string | undefined {
  const all = [...names]
  if (all.includes(name)) return name
  const matches = anyCase ? all.filter((other) => loosely(other) === loosely(name)) : []
  return matches.find((other) => isCapitalised(other)) ?? matches[0]
}

export function unknownComponent({ name, site }: TagName, program: JavaScriptProgram): VuguError {
  const guess = closest(name, program.script.names.keys())
  const advice = `Import it in the script, or write <main:${name}> for ${fileNamesFor(name)[0]}.`
  return fault('unknown-component', site, name, didYouMean(guess && `<${guess}>`, advice))
}

/** Finds a class in the script: a top-level name, or a member of one. */
function inScript(
  tag: TagName,
  program: JavaScriptProgram,
  anyCase: boolean,
  local: string,
  member?: string,
): Finder {
  const { site } = tag
  const expression = program.unit.value(new Code(local, () => site))
  if (member) program.script.noteMember(local, member, site)

  const find = (): ComponentClass => {
    let value
    try {
      // A top-level name is read without a scope.
      value = expression.run(undefined as unknown as Scope)
    } catch (thrown) {
      throw faultFrom(thrown, 'expression-threw', site)
    }
    if (member) {
      const members = Object(value) as Record<string, unknown>
      value = members[member] ?? members[matchName(member, Object.keys(members), anyCase) ?? member]
      if (value === undefined) {
        const guess = closest(member, Object.keys(members))
        const advice = didYouMean(guess && `<${local}:${guess}>`, `Export ${member} from ${local}.`)
        throw fault('unknown-component', site, tag.name, advice)
      }
    }
    if (isComponentClass(value)) return value
    throw fault('not-a-component', site, `<${tag.name}>`)
  }
  program.scriptComponents.push(find)
  return find
}

function besideThisFile(tag: TagName, { references }: JavaScriptProgram, name: string): Finder {
  let reference = references.find((other) => other.name === name)
  if (!reference)
    references.push(
      (reference = { tag: tag.name, name, site: tag.site, files: fileNamesFor(name) }),
    )
  return () => (reference as Reference).found?.() ?? null
}

/** How to find the component that a tag names, unless it is an element or a registered tag. */
export function findComponent(tag: TagName, program: JavaScriptProgram): Finder | undefined {
  const { name } = tag
  const { script } = program
  const anyCase = program.anyCase || name === name.toUpperCase()
  const localFor = (wanted: string): string | undefined =>
    matchName(wanted, script.names.keys(), anyCase)

  const colon = name.indexOf(':')
  if (colon < 0) {
    // `<Table>` beside `const Table = […]` is still a table, and so is `<TABLE>` beside any name.
    if (STANDARD_ELEMENTS.has(name.toLowerCase())) {
      const isClass = isCapitalised(name) && script.mayBeClass(name)
      return isClass ? inScript(tag, program, false, name) : undefined
    }
    const local = localFor(name)
    return local && isCapitalised(local) ? inScript(tag, program, anyCase, local) : undefined
  }

  const [prefix, member] = [name.slice(0, colon), name.slice(colon + 1)]
  if (!/^[\p{L}_$][\p{L}\p{N}_$-]*$/u.test(member)) {
    throw fault('unknown-component', tag.site, name, '. Write <main:Name> or <package:Name>.')
  }
  if (prefix.toLowerCase() === 'main') {
    const local = localFor(member)
    const isUsable = local && (local === member || isCapitalised(local))
    return isUsable ? inScript(tag, program, anyCase, local) : besideThisFile(tag, program, member)
  }
  const local = localFor(prefix)
  if (local) return inScript(tag, program, anyCase, local, member)
  const guess = closest(prefix, ['main', ...script.names.keys()])
  const advice = `Add import * as ${prefix} from './${prefix}/' to the script.`
  throw fault(
    'unknown-component',
    tag.site,
    name,
    didYouMean(guess && `<${guess}:${member}>`, advice),
  )
}
