import { attributeOf, type ParsedElement } from '../1-read/nodes.js'
import { parseSource } from '../1-read/parse.js'
import { splitSections, type Sections } from '../1-read/sections.js'
import type { InterpolationEnds } from '../1-read/tokenize.js'
import { Template } from '../3-run/components/template.js'
import { SourceFile } from '../errors/source-file.js'
import { warn } from '../errors/vugu-error.js'
import { camelCase } from '../vdom/text.js'
import { capitalize } from '../vugu-spellings.js'
import { compileFragment } from './children.js'
import { Context, type CompileOptions } from './context.js'
import { compileElement } from './element.js'
import type { Language, Program } from './language.js'
import { globalRulesOf } from './styles/global-rules.js'
import { warnOfMistakes } from './styles/mistakes.js'
import { styleScopeOf } from './styles/style-scope.js'
import { findStyles } from './styles/style-text.js'
import { warnOfVueHabits } from './vue-syntax.js'

/** More would bury the first, which is the one to mend. */
const MAX_END_TAG_WARNINGS = 20

/** `MyLine` for …/my-line.vugu. */
function classNameFor(url: string): string {
  let name = url
    .replace(/[?#].*/s, '')
    .split(/[/\\]/)
    .at(-1)!
  try {
    name = decodeURIComponent(name)
  } catch {
    // A name that is not a URL may hold a percent sign of its own.
  }
  return capitalize(camelCase(name.replace(/\..*/s, '').replace(/[ _]/g, '-')))
}

function looksLikeGo(asset: ParsedElement): boolean {
  const type = (attributeOf(asset, 'type') ?? attributeOf(asset, 'lang'))?.value
  if (type) return /^(?!application\/x-go$).*\bgo(lang)?$/i.test(type.trim())
  return asset.children.some(
    (code) => code.type === 'text' && /^\s*(type \w+ struct|func \(\w+ \*?\w+\))/m.test(code.value),
  )
}

/** A file that has been parsed. Its offsets are those of `source`, whose line ends are all alike. */
export interface ReadFile extends Sections {
  readonly source: SourceFile
}

export function readSections(
  file: SourceFile,
  ends: InterpolationEnds,
  anyCase?: boolean,
): ReadFile {
  const source = new SourceFile(file.name, file.text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n'))
  source.onWarning = file.onWarning
  const unclosed: ParsedElement[] = []
  const { children } = parseSource(source, ends, (tag) => unclosed.push(tag))
  // Markup that a browser has parsed has the end tags that the browser chose to write.
  for (const { name, start } of anyCase ? [] : unclosed.slice(0, MAX_END_TAG_WARNINGS))
    warn('missing-end-tag', source.at(start), name)
  return { source, ...splitSections(children) }
}

/** Turns the text of a file into a template. Nothing is run, and nothing is loaded. */
export function compileFile<OwnProgram extends Program>(
  file: SourceFile,
  language: Language<OwnProgram>,
  options: CompileOptions,
): Template<OwnProgram> {
  const sections = readSections(file, language.interpolationEnds, options.anyCase)
  return compileSections(sections, language, options)
}

/** For a language that has to read all the files of a package before it can compile one. */
export function compileSections<OwnProgram extends Program>(
  { source, markup, assets }: ReadFile,
  language: Pick<Language<OwnProgram>, 'begin'>,
  options: CompileOptions,
): Template<OwnProgram> {
  const className = classNameFor(source.name)
  const program = language.begin({ source, className, assets, anyCase: Boolean(options.anyCase) })
  const template = new Template(source, program, className)

  const styles = findStyles([...markup, ...assets])
  for (const style of styles) warnOfMistakes(style, source, markup)
  template.globalRules = globalRulesOf(styles, source)
  const styleScope = styleScopeOf(styles, source, options)
  const context = new Context({ ...options, template, styleScope, codes: new Map() })

  warnOfVueHabits(markup, context)
  template.markup = compileFragment(markup, context)
  const pageAssets = assets.filter((asset) => !program.scripts.includes(asset))
  if (pageAssets.length) {
    for (const { start } of pageAssets.filter(looksLikeGo)) warn('unmarked-go', source.at(start))
    template.loadsScripts = pageAssets.some((asset) => attributeOf(asset, 'src'))
    template.assets = compileFragment(pageAssets, context, (tag, inner, holes) => [
      compileElement(tag, inner, holes, undefined, true),
    ])
  }
  return template
}
