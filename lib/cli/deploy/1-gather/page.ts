import { isUtf8 } from 'node:buffer'
import { SourceFile } from '../../../../interpreter/errors/source-file.js'
import { reasonOf } from '../../../../interpreter/errors/vugu-error.js'
import { parentOf } from '../../../../interpreter/go/loading/file-tree.js'
import type { IndexPage } from '../../site/index-page.js'
import { GO_LOADER, type WasmPage } from '../../site/wasm-page.js'
import type { InlineTemplate } from '../process/jobs.js'
import { deployFault } from '../web/findings.js'
import { Html, type HtmlElement } from '../web/html.js'
import { ImportMap, type ImportMapJson } from '../web/import-map.js'
import { urlOf } from '../web/site-urls.js'

export interface PageSource {
  readonly path: string
  /** Its name in messages. */
  readonly name: string
  readonly bytes: Buffer
  /** Whether the command has made it, for a folder that has none. */
  readonly isMade?: boolean
  readonly homes?: IndexPage['homes']
  readonly wasm?: WasmPage
}

/** The URL of the component that a `vugu-mount` element runs, as it is written. */
export const rootOf = (mount: HtmlElement): string => mount.get('vugu-mount') || 'root.vugu'

/** An HTML page of the site, and what it declares. */
export class Page {
  readonly path: string
  readonly html: Html
  readonly elements: readonly HtmlElement[]
  readonly mounts: readonly HtmlElement[]
  /** Latin-1 has a character for each byte, so a page in any other encoding keeps that. */
  readonly encoding: 'utf8' | 'latin1'
  readonly url: URL
  readonly baseElement?: HtmlElement
  /** What its relative URLs start from. */
  readonly base: URL
  readonly importMaps: ReadonlyMap<HtmlElement, ImportMapJson>
  readonly importMap: ImportMap

  constructor(readonly from: PageSource) {
    this.path = from.path
    this.encoding = isUtf8(from.bytes) ? 'utf8' : 'latin1'
    this.html = new Html(new SourceFile(from.name, from.bytes.toString(this.encoding)))
    this.elements = this.html.live
    this.mounts = this.elements.filter((each) => each.get('vugu-mount') !== undefined)
    this.url = urlOf(from.path)
    this.baseElement = this.elements.find((each) => each.name === 'base' && each.get('href'))
    const written = this.baseElement?.get('href') ?? ''
    this.base = URL.canParse(written, this.url) ? new URL(written, this.url) : this.url
    const maps = this.elements.filter((each) => each.isScript('importmap'))
    this.importMaps = new Map(maps.map((element) => [element, this.#readImportMap(element)]))
    this.importMap = new ImportMap([...this.importMaps.values()], this.base.href)
  }

  get folder(): string {
    return parentOf(this.path)
  }

  get isIndex(): boolean {
    return this.path.endsWith('/index.html')
  }

  /** What starts its Go app: a `<link rel="vugu-main">`, or the script that would load WebAssembly. */
  get main(): { element: HtmlElement; url: URL } | undefined {
    const { wasm } = this.from
    const element = this.elements.find((each) =>
      wasm
        ? each.name === 'script' && GO_LOADER.test(each.get('src') ?? '')
        : each.isLink('vugu-main'),
    )
    if (!element) return undefined
    const url = wasm ? urlOf(`${wasm.app}/`) : new URL(element.get('href') || './', this.base)
    url.pathname = url.pathname.replace(/\/?$/, '/')
    return { element, url }
  }

  get templates(): (InlineTemplate & { element: HtmlElement })[] {
    const { name } = this.html.source
    return this.elements.flatMap((element) => {
      const tag = element.name === 'template' && element.get('vugu')
      return tag ? { tag, name, text: this.html.contentOf(element), element } : []
    })
  }

  /** That of its Content Security Policy, as the library chooses it for a script or for a style. */
  nonceFor(kind: 'script' | 'style'): string | undefined {
    const having = this.elements.filter((each) => each.get('nonce'))
    const alike = having.find(({ name }) => name === kind || (kind === 'style' && name === 'link'))
    return (alike ?? (kind === 'style' ? having[0] : undefined))?.get('nonce')
  }

  #readImportMap(element: HtmlElement): ImportMapJson {
    try {
      return Object(JSON.parse(this.html.contentOf(element)))
    } catch (thrown) {
      throw deployFault('bad-import-map', this.html.source.at(element.start), reasonOf(thrown))
    }
  }
}
