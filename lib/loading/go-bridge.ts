// All that the library has of Go: how to know it, and how to hand it to go.js.
import { parseSource } from '../../interpreter/1-read/parse.js'
import { splitSections } from '../../interpreter/1-read/sections.js'
import { compileSections, readSections } from '../../interpreter/2-compile/compile-file.js'
import {
  bindTemplate,
  isComponent,
  templateOf,
} from '../../interpreter/3-run/components/component-class.js'
import { propsOf } from '../../interpreter/3-run/components/fields.js'
import { buildTemplate } from '../../interpreter/3-run/components/hand-written.js'
import { placesOf } from '../../interpreter/3-run/components/watch-fields.js'
import type { Site, SourceFile } from '../../interpreter/errors/source-file.js'
import { fault, reasonOf } from '../../interpreter/errors/vugu-error.js'
import {
  findComponentScript,
  isGoScript,
} from '../../interpreter/javascript/1-parse/component-script.js'
import { interpolationEnds } from '../../interpreter/javascript/1-parse/interpolation.js'
import { fieldSetter } from '../../interpreter/javascript/3-run/inputs.js'
import { PageNodes } from '../../interpreter/vdom/content.js'
import { STANDARD_ELEMENTS } from '../../interpreter/vdom/html-names.js'
import { rootsPage } from '../../renderer/dom/dom-renderer.js'
import type { GoLoader } from '../go/go-loader.js'
import { decodeFile } from './decode.js'
import { evaluate } from './evaluate.js'
import { enlist, pageOptions } from './page-context.js'
import { platform } from './platform.js'
import { withoutCredentials } from './urls.js'

/** Which component scripts a file has. Mostly that shows without parsing it. */
function languagesOf(source: SourceFile): { hasGo: boolean; hasJavaScript: boolean } {
  const tags = source.text.match(/<script\b[^>]*/gi) ?? []
  const goCount = tags.filter((tag) => /application\/x-go/i.test(tag)).length
  if (goCount === tags.length && !source.text.includes('<!--'))
    return { hasGo: goCount > 0, hasJavaScript: false }
  try {
    const { assets } = splitSections(parseSource(source, interpolationEnds).children)
    return { hasGo: assets.some(isGoScript), hasJavaScript: !!findComponentScript(assets, source) }
  } catch {
    // It is reported when the file is compiled, in either language.
    return { hasGo: goCount > 0, hasJavaScript: !goCount }
  }
}

/** What go.js needs of the running library, beyond its public API. */
const internals = {
  readSections,
  compileSections,
  bindTemplate,
  buildTemplate,
  isComponent,
  templateOf,
  placesOf,
  propsOf,
  fault,
  STANDARD_ELEMENTS,
  PageNodes,
  fieldSetter,
  isGoScript,
  findComponentScript,
  languagesOf,
  decodeFile,
  pageOptions,
  enlist,
  evaluate,
  rootsPage,
  platform,
}

export type Internals = typeof internals

/** The Go script of a file whose only component code that is. */
export function goScriptOf(source: SourceFile): Site | undefined {
  const at = source.text.search(/<script[^>]+x-go/i)
  if (at < 0) return undefined
  const { hasGo, hasJavaScript } = languagesOf(source)
  return hasGo && !hasJavaScript ? source.at(at) : undefined
}

let loader: GoLoader | undefined

/** `site` is the Go that was met. */
export async function loadGo(site?: Site): Promise<GoLoader> {
  let go
  try {
    go = await import('../go/index.js')
  } catch (thrown) {
    throw fault('go-not-loaded', site, withoutCredentials(reasonOf(thrown)))
  }
  return (loader ??= new go.GoLoader(internals))
}

/** Runs the main package in a folder. Its listing is on the way while go.js loads. */
export async function runGoMain(url: string, hydrates: boolean): Promise<void> {
  const folder = url.replace(/\/?(\?.*)?$/s, '')
  const listing = fetch(`${folder}/vugu-files.json`, { cache: 'no-cache' })
  listing.catch(() => {})
  return (await loadGo()).runMain(folder, listing, hydrates)
}
