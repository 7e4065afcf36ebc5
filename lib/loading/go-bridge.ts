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
import { onlyGoScript } from '../../interpreter/javascript/1-parse/component-script.js'
import { interpolationEnds } from '../../interpreter/javascript/1-parse/interpolation.js'
import { fieldSetter } from '../../interpreter/javascript/3-run/inputs.js'
import { PageNodes } from '../../interpreter/vdom/content.js'
import { rootsPage } from '../../renderer/dom/dom-renderer.js'
import type { GoLoader } from '../go/go-loader.js'
import { decodeFile } from './decode.js'
import { evaluate } from './evaluate.js'
import { enlist, pageOptions } from './page-context.js'
import { platform } from './platform.js'
import { withoutCredentials } from './urls.js'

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
  PageNodes,
  fieldSetter,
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
  if (!/x-go/i.test(source.text)) return undefined
  const { assets } = splitSections(parseSource(source, interpolationEnds).children)
  return onlyGoScript(assets, source)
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
