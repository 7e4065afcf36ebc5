// Follows all that one page leads to. What an import means depends on the page's import map.
import type { Site } from '../../../../interpreter/errors/source-file.js'
import { fault } from '../../../../interpreter/errors/vugu-error.js'
import { cached } from '../../../../interpreter/vdom/cached.js'
import { LISTING_NAME } from '../../go/listing.js'
import { deployFault } from '../web/findings.js'
import { isUrlLike } from '../web/import-map.js'
import { isOnSite, leadsAnywhere, pathOf, resolveOnSite, urlOf } from '../web/site-urls.js'
import type { GoProgram } from './go-program.js'
import type { Need } from './needs.js'
import type { Page } from './page.js'
import type { FileReferences } from './read-references.js'
import type { Reference } from './references.js'
import type { FileKind, SiteFiles } from './site-files.js'

/** What values cross between Go and JavaScript by. */
const GO_JSON = ['go/shared-json.js', 'go/shared-encode.js']

/** The file that holds a reference. */
interface Holder {
  readonly url: URL
  /** Whether the library resolves its imports, and not the browser. */
  readonly isComponent?: boolean
}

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
  /** Whether a script needs the page's import map to find the library. */
  importsLibraryByName = false
  /** Whether a fault fails the run. It does not in a file that may never be loaded. */
  isStrict = true
  readonly #entered = new Set<string>()

  constructor(
    readonly page: Page,
    readonly files: SiteFiles,
  ) {}

  /** Follows what a file refers to, and gives what it needs at once. */
  async follow(file: FileReferences, holder: Holder): Promise<Need[]> {
    const needs = file.usesTypeScript ? [this.#companion('typescript.js')] : []
    for (const each of file.faults ?? []) this.#report(each)
    for (const reference of file.references) {
      const need = await this.#followOne(reference, holder)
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

  /** Ships any other file, or a folder of them, and what that leads to. Tells whether there is one. */
  async file(url: URL, kind?: FileKind): Promise<boolean> {
    const path = pathOf(url)
    if (path.endsWith('/')) return this.#folder(path.slice(0, -1))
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
    const json = GO_JSON.map((name) => this.#companion(name))
    const source = (path: string, as: Need['as']): Need => ({ place: urlOf(path), as, next: [] })
    // The library asks for the listing of a main package itself, while go.js loads.
    const listing = source(`${folder}/${LISTING_NAME}`, how.crosses ? 'go-source' : 'source')
    return [
      this.#companion('go.js'),
      ...(files.length ? [listing] : []),
      ...files.map((path) => source(path, 'go-source')),
      ...packages.map((name) => this.#companion(name)),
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

  #companion(name: string): Need {
    this.isRouted ||= name === 'router.js'
    return cached(this.needs, name, () => ({ place: name, as: 'module', next: [] }))
  }

  /** A file that a script picks at run time may be any in the folder. */
  async #folder(folder: string): Promise<boolean> {
    const paths = await this.files.source.filesUnder(folder, this.files.findings)
    if (!this.#isNew(`${folder}/`)) return paths.length > 0
    const goComponents = async (path: string): Promise<string[]> =>
      this.files.goComponentsIn(path.slice(0, path.lastIndexOf('/')))
    for (const path of paths) {
      const isJavaScript = path.endsWith('.vugu') && !(await goComponents(path)).length
      if (isJavaScript || path.includes('/node_modules/')) await this.file(urlOf(path))
    }
    return paths.length > 0
  }

  async #followOne(reference: Reference, holder: Holder): Promise<Need | undefined> {
    const { kind, written, site, isFromPage } = reference
    if (kind === 'import') return this.#import(reference, holder)
    if (kind === 'text') return void (await this.#text(reference))
    const base = isFromPage ? this.page.base : holder.url
    const url = /^\s*(#|\?|$)/.test(written) ? undefined : resolveOnSite(written, base)
    if (!url) return undefined
    const isFixed = written.startsWith('/')
    if (kind === 'link') return void (isFixed && this.fixedLinks.push(reference))
    // The library knows where the site is, and so what such a string means.
    const isUnderstood = kind === 'load' && isFromPage && isFixed
    if (!isUnderstood && !leadsAnywhere(written, base, url)) this.#warnOfFixed(reference)
    if (kind === 'file') return void (await this.file(url))
    const need = await this.component(url)
    if (!need) this.files.findings.warn(deployFault('missing-file', site, written))
    return need
  }

  async #import(reference: Reference, holder: Holder): Promise<Need | undefined> {
    const { written, site, type, isLazy } = reference
    if (holder.isComponent && written === 'vugu-js') return undefined
    if (holder.isComponent && written === 'vugu-js/router') return this.#companion('router.js')
    const { importMap } = this.page
    const url = importMap.resolve(written, holder.url)
    if (url && !isOnSite(url)) return undefined
    this.importsLibraryByName ||= /^vugu-js\b/.test(written)
    if (
      url &&
      isUrlLike(written) &&
      !leadsAnywhere(written, holder.url, new URL(written, holder.url))
    ) {
      if (!written.startsWith('/')) this.#warnOfFixed(reference)
      else if (!importMap.mapped(written, holder.url)) this.fixedImports.set(written, url)
    }
    if (url?.pathname.endsWith('/')) return void (reference.isPartial && (await this.file(url)))

    const isComponent = holder.isComponent && !type && /\.vugu$/i.test(url?.pathname ?? '')
    const isData = isLazy && /\.(json|css)$/i.test(url?.pathname ?? '')
    if (url && isData && (await this.file(url))) return undefined
    const need = url && (await (isComponent ? this.component(url) : this.module(url, site, type)))
    if (need) return need
    const reason = url ? 'it is no public file of the folder' : "the page's import map lacks it"
    const failure = fault('import-failed', site, written, reason)
    // Code may try for a module that it can do without.
    if (isLazy) this.files.findings.warn(failure)
    else this.#report(failure)
  }

  /** Any string may be a URL. It counts as one if it names a file. */
  async #text(reference: Reference): Promise<void> {
    const { written, isPartial } = reference
    if (
      /^(go|typescript|router)\.js$/.test(written) &&
      !(await this.files.source.find(`/${written}`))
    ) {
      // The app compiles text of its own, or reads the library as data.
      const names = [written, ...(written === 'go.js' ? await this.files.allGoPackages() : [])]
      for (const name of names) await this.files.need(`${this.files.libraryFolder}/${name}`)
    }
    const url = /^[^\s<>{}]+\.\w+$/.test(written) && resolveOnSite(written, this.page.base)
    if (isPartial || !url || /\.go$|\/go\.\w+$/.test(url.pathname)) return
    const path = pathOf(url)
    const isThere = this.files.needed.has(path) || (await this.files.source.find(path))
    if (isThere && written.startsWith('/')) this.#warnOfFixed(reference)
    if (isThere && !path.endsWith('.vugu')) await this.file(url)
  }

  #warnOfFixed({ written, site }: Reference): void {
    const advice = written.startsWith('/') ? 'Make it relative.' : 'It leads above the folder.'
    this.files.findings.warn(deployFault('fixed-url', site, written, advice))
  }

  #report(each: ReturnType<typeof fault>): void {
    if (this.isStrict) this.files.findings.fail(each)
    else this.files.findings.warn(each)
  }

  #isNew(key: string): boolean {
    return !this.#entered.has(key) && Boolean(this.#entered.add(key))
  }
}
