import { CodeUnit } from '../javascript/2-translate/code-unit.js'
import { Script } from '../javascript/2-translate/script.js'
import { Template } from '../3-run/components/template.js'
import { SourceFile } from '../errors/source-file.js'
import { fault } from '../errors/vugu-error.js'
import { parseSource } from '../1-read/parse.js'
import { hashText } from '../3-run/tracking/compute-hash.js'
import { camelCase } from '../vdom/text.js'
import { capitalize } from '../vugu-spellings.js'
import { compileFragment } from './children.js'
import {
  findComponentScript,
  isGoScript,
  scriptCode,
} from '../javascript/1-parse/component-script.js'
import { Context, type CompileOptions } from './context.js'
import { compileElement } from './element.js'
import { splitSections } from '../1-read/sections.js'
import { hasScopedStyle } from './styles/style.js'

/** Whether a file has to be compiled with the `stripTypes` option. */
export function usesTypeScript(text: string): boolean {
  return /\slang\s*=[\s"']*(ts|typescript)\b/i.test(text) && /<script/i.test(text)
}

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

/** Turns the text of a file into a template. Nothing is run, and nothing is loaded. */
export function compileFile(file: SourceFile, options: CompileOptions = {}): Template {
  const source = new SourceFile(file.name, file.text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n'))
  const { markup, assets } = splitSections(parseSource(source).children)

  const script = findComponentScript(assets, source)
  const goScript = assets.find(isGoScript)
  if (goScript && !script && !options.hasComponent)
    throw fault('go-script', source.at(goScript.start))
  const unit = new CodeUnit(source, new Script(scriptCode(script, source, options)))
  const template = new Template(
    source,
    unit,
    classNameFor(source.name),
    source.at(script?.start ?? 0),
  )

  const isScoped = [...markup, ...assets].some(hasScopedStyle)
  // From the text, so that a server and a browser agree on it.
  const scopeAttribute = isScoped ? `data-v-${hashText(source.text).toString(36)}` : undefined
  const context = new Context({ ...options, template, scopeAttribute, compiled: new Map() })

  template.markup = compileFragment(markup, context)
  const pageAssets = assets.filter((asset) => asset !== script && !isGoScript(asset))
  if (pageAssets.length) {
    template.assets = compileFragment(pageAssets, context, (tag, inner, holes) => [
      compileElement(tag, inner, holes, undefined, true),
    ])
  }
  return template
}
