// Starts a crawl from what a page itself declares.
import { Code } from '../../../../interpreter/1-read/code.js'
import type { Site } from '../../../../interpreter/errors/source-file.js'
import { fault } from '../../../../interpreter/errors/vugu-error.js'
import { goScriptOf } from '../../../loading/go-bridge.js'
import { partOfPage } from '../../check/inline-templates.js'
import { assetIn } from '../../site/app-assets.js'
import type { InlineTemplate } from '../process/jobs.js'
import { deployFault } from '../web/findings.js'
import type { HtmlElement } from '../web/html.js'
import { isHyperlink, urlsOf } from '../web/markup-urls.js'
import { fileMeantBy, isOnSite, pathOf, resolveOnSite, urlOf } from '../web/site-urls.js'
import { Crawl } from './crawl.js'
import type { Need } from './needs.js'
import { rootOf, type Page } from './page.js'
import { readComponent, readScript } from './read-references.js'
import type { Reference } from './references.js'
import type { SiteFiles } from './site-files.js'

export class PageNeeds extends Crawl {
  /** What the page asks for itself. */
  readonly first: Need[] = []
  /** The file that each of its URLs means, where that is not the one that it names. */
  readonly meant = new Map<string, URL>()
  /** The strings of its own scripts that name a `.wasm` which is never built. */
  readonly wasmUrls: Reference[] = []

  static async of(page: Page, files: SiteFiles): Promise<PageNeeds> {
    const needs = new PageNeeds(page, files)
    await needs.#gather()
    return needs
  }

  async #gather(): Promise<void> {
    const { page } = this
    const { main } = page
    const scripts = page.elements.filter((each) => each.name === 'script' && each !== main?.element)
    if (page.from.wasm) this.#add(await this.module(urlOf('/vugu.js'), this.#siteOf(main!.element)))
    for (const element of scripts) await this.#script(element)
    for (const element of page.elements) {
      if (element === main?.element) await this.#main(main.url)
      else if (element.isLink('vugu')) await this.#component(element, element.get('href') ?? '')
      else if (page.mounts.includes(element)) await this.#component(element, rootOf(element))
      else if (!scripts.includes(element) && element !== page.baseElement)
        await this.#assets(element)
    }
    await this.#templates()
  }

  #add(...needs: (Need | undefined)[]): void {
    for (const need of needs) if (need) this.first.push(need)
  }

  #siteOf({ start }: HtmlElement): Site {
    return this.page.html.source.at(start)
  }

  /** A Go app's own server had another root, so its page's URLs may not fit this one. */
  async #locate(written: string): Promise<URL | undefined> {
    const { base, folder, from } = this.page
    const url = fileMeantBy(written, base)
    if (!url || (await this.files.source.find(pathOf(url)))) return url
    const found = await assetIn(this.files.source, { folder, homes: from.homes ?? [] }, pathOf(url))
    if (found) this.meant.set(url.pathname, urlOf(found))
    return found ? urlOf(found) : url
  }

  async #script(element: HtmlElement): Promise<void> {
    const { files } = this
    const isModule = element.isScript('module')
    if (!isModule && !/^$|(java|ecma)script/i.test(element.get('type') ?? '')) return
    const written = element.get('src')
    if (written === undefined) return this.#inlineScript(element, isModule)
    const site = this.#siteOf(element)
    const url = await this.#locate(written)
    if (!url) {
      if (/\/vugu\.js\b/.test(written))
        files.findings.warn(deployFault('other-library', site, written))
      return
    }
    const found = await (isModule ? this.module(url, site) : this.file(url, 'script'))
    if (typeof found === 'object') this.#add(found)
    else if (!found) files.findings.warn(deployFault('missing-file', site, written))
  }

  async #inlineScript(element: HtmlElement, isModule: boolean): Promise<void> {
    const { html, base, from } = this.page
    const code = new Code(html.contentOf(element), (index) =>
      html.source.at(element.contentStart + index),
    )
    const { references, faults } = readScript(code, isModule ? 'module' : 'script')
    const isWasm = ({ written }: Reference): boolean =>
      Boolean(from.wasm) && /\.wasm$/.test(written)
    this.wasmUrls.push(...references.filter(isWasm))
    const others = references.filter((each) => !isWasm(each))
    this.#add(...(await this.follow({ references: others, faults }, { url: base })))
  }

  async #main(url: URL): Promise<void> {
    if (!isOnSite(url)) return
    const folder = pathOf(url).slice(0, -1)
    const program = await this.files.goProgram({ kind: 'check', folder, names: ['root.vugu'] })
    this.#add(...(await this.goProgram(program, { crosses: false })))
  }

  async #component(element: HtmlElement, written: string): Promise<void> {
    const url = resolveOnSite(written, this.page.base)
    const need = url && (await this.component(url))
    if (url && !need)
      this.files.findings.fail(fault('file-not-found', this.#siteOf(element), written, ''))
    this.#add(need)
  }

  async #assets(element: HtmlElement): Promise<void> {
    if (isHyperlink(element) || element.name === 'form' || element.isLink('canonical')) return
    for (const [written, offset] of urlsOf(this.page.html, element)) {
      const url = await this.#locate(written)
      if (!url || url.pathname.endsWith('/') || (await this.file(url))) continue
      this.files.findings.warn(
        deployFault('missing-file', this.page.html.source.at(offset), written),
      )
    }
  }

  async #templates(): Promise<void> {
    const { html, base, folder } = this.page
    const go: InlineTemplate[] = []
    for (const { tag, name, element } of this.page.templates) {
      const source = partOfPage(html.source, element.contentStart, element.contentEnd)
      if (goScriptOf(source)) go.push({ tag, name, text: source.text })
      else
        this.#add(
          ...(await this.follow(await readComponent(name, source), {
            url: base,
            isComponent: true,
          })),
        )
    }
    if (!go.length) return
    const program = await this.files.goProgram({ kind: 'check', folder, names: [], templates: go })
    this.#add(...(await this.goProgram(program, { crosses: true })))
  }
}
