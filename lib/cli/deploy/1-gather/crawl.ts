// Follows all that one page leads to. What an import means depends on the page's import map.
import type { Site } from '../../../../interpreter/errors/source-file.js'
import type { VuguError } from '../../../../interpreter/errors/vugu-error.js'
import { cached } from '../../../../interpreter/vdom/cached.js'
import { LISTING_NAME } from '../../go/listing.js'
import { deployFault } from '../web/findings.js'
import { pathOf, urlOf } from '../web/site-urls.js'
import { followReference, type Holder } from './follow-reference.js'
import type { GoProgram } from './go-program.js'
import type { Need } from './needs.js'
import type { Page } from './page.js'
import type { FileReferences } from './read-references.js'
import type { Reference } from './references.js'
import type { FileKind, SiteFiles } from './site-files.js'

export class Crawl {
  /** By URL, or by the name of a file of the library. */
  readonly needs = new Map<string, Need>()
  /** Where the page loads vugu.js from, if that is on the site. */
  library?: URL
  /** Whether that is a build which knows what this command writes. */
  hasOwnLibrary = false
  isRouted = false
  /** The imports that start with `/`, which an import map has to lead to the site. */
  readonly fixedImports = new Map<string, URL>()
  /** The links of components that start with `/`. */
  readonly fixedLinks: Reference[] = []
  /** The relative URLs of files that the browser resolves against the page, whenever it comes to them. */
  readonly pageUrls: Reference[] = []
  /** Whether a script needs the page's import map to find the library. */
  importsLibraryByName = false
  #isStrict = true
  readonly #entered = new Set<string>()

  constructor(
    readonly page: Page,
    readonly files: SiteFiles,
  ) {}

  /** Follows what a file refers to, and gives what it needs at once. */
  async follow(file: FileReferences, holder: Holder): Promise<Need[]> {
    const needs = file.usesTypeScript ? [this.companion('typescript.js')] : []
    for (const each of file.faults ?? []) this.report(each)
    for (const reference of file.references) {
      const need = await followReference(this, reference, holder)
      if (need && !reference.isLazy) needs.push(need)
    }
    for (const specifiers of file.components ?? []) {
      for (const specifier of specifiers) {
        const url = this.page.importMap.resolveOnSite(specifier, holder.url)
        const need = url && (await this.component(url))
        if (!need) continue
        needs.push(need)
        break
      }
    }
    return needs
  }

  async component(url: URL): Promise<Need | undefined> {
    return this.#visit(url, 'source', async (path) => {
      const program = await this.files.goProgramOf(path)
      if (program) return this.goProgram(program, { crosses: true })
      return this.follow(await this.files.referencesOf(path, 'component'), {
        url,
        isComponent: true,
      })
    })
  }

  async module(url: URL, site: Site, type?: string): Promise<Need | undefined> {
    if (type) return this.#visit(url, type === 'css' ? 'css' : 'json', async () => [])
    return this.#visit(url, 'module', async (path) => {
      if (path.endsWith('/vugu.js')) return this.#library(url, site)
      if (!(await this.files.isFromLibrary(path)))
        return this.follow(await this.files.referencesOf(path, 'module'), { url })
      this.isRouted ||= path.endsWith('/router.js')
      return []
    })
  }

  /** Ships any other file, and what that leads to. Tells whether there is one. */
  async file(url: URL, kind?: FileKind): Promise<boolean> {
    const path = pathOf(url)
    if (!(await this.files.need(path))) return false
    kind ??= /\.css$/i.test(path) ? 'stylesheet' : undefined
    if (/\.vugu$/i.test(path)) await this.component(url)
    else if (kind && this.#isNew(path)) {
      const { references } = await this.files.referencesOf(path, kind)
      await this.follow({ references }, { url })
    }
    return true
  }

  /** @param how.crosses Whether JavaScript is sure to hand it values. */
  async goProgram(program: GoProgram, how: { crosses: boolean }): Promise<Need[]> {
    this.isRouted ||= program.isRouted
    const { folder, files, packages, references } = program
    if (this.#isNew(`go ${folder}`)) await this.follow({ references }, { url: urlOf(`${folder}/`) })
    const json = program.crossingPackages.map((name) => this.companion(name))
    const source = (path: string): Need => ({ place: urlOf(path), as: 'source', next: [] })
    return [
      this.companion('go.js'),
      ...(files.length ? [source(`${folder}/${LISTING_NAME}`)] : []),
      ...files.map(source),
      ...packages.map((name) => this.companion(name)),
      ...(how.crosses ? json : []),
    ]
  }

  async #visit(
    url: URL,
    as: Need['as'],
    read: (path: string) => Promise<Need[]>,
  ): Promise<Need | undefined> {
    const path = pathOf(url)
    if (this.needs.has(url.href)) return this.needs.get(url.href)
    if (!(await this.files.need(path))) return undefined
    const need: Need = { place: url, as, next: [] }
    this.needs.set(url.href, need)
    need.next.push(...(await read(path)))
    return need
  }

  async #library(url: URL, site: Site): Promise<Need[]> {
    const path = pathOf(url)
    const { files } = this
    const isOwn = await files.isFromLibrary(path)
    const moved = `${files.libraryFolder}/vugu.js`
    if (path === '/vugu.js' && path !== moved && !(await files.source.find(path))) {
      files.needed.set(path, Buffer.from(`export * from '.${moved}'\n`))
      return [(await this.module(urlOf(moved), site))!]
    }
    if (!isOwn) files.findings.warn(deployFault('other-library', site, path))
    this.library ??= url
    this.hasOwnLibrary ||= isOwn
    return []
  }

  companion(name: string): Need {
    this.isRouted ||= name === 'router.js'
    return cached(this.needs, name, () => ({ place: name, as: 'module', next: [] }))
  }

  /** Follows a file that may never be loaded, so that its faults only warn. */
  async leniently(follow: () => Promise<unknown>): Promise<void> {
    const wasStrict = this.#isStrict
    this.#isStrict = false
    await follow()
    this.#isStrict = wasStrict
  }

  report(each: VuguError): void {
    if (this.#isStrict) this.files.findings.fail(each)
    else this.files.findings.warn(each)
  }

  #isNew(key: string): boolean {
    return !this.#entered.has(key) && Boolean(this.#entered.add(key))
  }
}
