import type { EventEnv } from '../../interpreter/3-run/scheduling/event-env.js'
import {
  AddressFormat,
  parseAddress,
  readablePath,
  type Address,
  type Query,
} from './paths/address.js'
import { Dispatcher } from './dispatcher.js'
import { hostOf } from './host/host.js'
import { siteBase, staticPage } from './host/site.js'
import { AddressBar } from './page/address-bar.js'
import { PageUrl } from './page/page-url.js'
import { compilePattern } from './paths/pattern.js'
import { Routes, type PageMatch, type RouteHandler } from './routes.js'

export interface RouterOptions {
  /** Keeps the path after the `#`, which needs nothing of the server. */
  useFragment?: boolean
  /** What all the app's paths start with, such as `/shop`. Routes are written without it. */
  pathPrefix?: string
}

const MOST_REDIRECTS = 100

/**
 * Calls handlers as the URL changes, and renders after each.
 *
 * @example
 * const router = new Router(eventEnv)
 * router.addRouteExact('/users/:id', ({ params }) => (root.userId = params.id))
 * await router.start()
 */
export class Router {
  /** A store leaves an object with a tag of its own unwrapped, as the private members need. */
  get [Symbol.toStringTag](): string {
    return 'Router'
  }

  readonly #eventEnv: EventEnv
  readonly #givenFormat: AddressFormat
  readonly #routes = new Routes()
  readonly #dispatcher: Dispatcher
  #addressBar: AddressBar | undefined
  #leavesPageAlone = false
  #redirects = 0

  constructor(eventEnv: EventEnv, { useFragment = false, pathPrefix = '' }: RouterOptions = {}) {
    if (typeof eventEnv?.unlockRender !== 'function') {
      throw new TypeError('new Router() needs the eventEnv, from vuguSetup or from ctx.eventEnv.')
    }
    this.#eventEnv = eventEnv
    this.#givenFormat = new AddressFormat(useFragment, pathPrefix)
    this.#dispatcher = new Dispatcher(eventEnv, this.#routes, (retry) =>
      this.#addressBar?.afterNextSave(retry),
    )
  }

  /** The path of the latest navigation. */
  get path(): string {
    return readablePath(this.#dispatcher.latest?.address.pathname ?? '/')
  }

  /** Handles the paths that match `pattern`, and all paths below them. */
  addRoute(pattern: string, handler: RouteHandler): void {
    this.#add(pattern, true, handler)
  }

  /** Handles the paths that match `pattern` as a whole. */
  addRouteExact(pattern: string, handler: RouteHandler): void {
    this.#add(pattern, false, handler)
  }

  /**
   * Routes by name: `/about-us` loads `about-us.vugu` from `folder`, and `/` loads `index.vugu`.
   *
   * @example
   * router.addFolder(new URL('pages/', import.meta.url), ({ component }) => (root.page = component))
   */
  addFolder(folder: string | URL, handler: RouteHandler<PageMatch>): void {
    const given = String(folder || '.').replace(/\/?$/, '/')
    const pageBase = this.#pageUrl()?.base
    const base = pageBase && URL.canParse(given, pageBase) ? new URL(given, pageBase).href : given
    this.#routes.folders.push({ base, handler })
  }

  /** Handles the paths that no route and no folder has. */
  setNotFound(handler: RouteHandler): void {
    this.#routes.notFound = handler
  }

  /** What to write in a link to `path`, with the prefix or the `#` that this router needs. */
  href(path: string, query?: Query | null): string {
    const address = parseAddress(path, query)
    return this.#pageUrl()?.href(address) ?? this.#format.write(address)
  }

  /**
   * Handles the page's URL, and follows its history and its links from now on. Given a `url`, as
   * for static rendering, it handles that and leaves the page alone. Settles when the handlers have.
   */
  start(url?: string | URL | null): Promise<void> {
    this.stop()
    this.#leavesPageAlone = Boolean(url)
    const pageUrl = this.#pageUrl()
    if (!pageUrl) {
      const text = String(url || this.#staticUrl() || this.href('/'))
      return this.#visit(
        this.#format.locate(URL.canParse(text) ? new URL(text) : parseAddress(text)),
      )
    }
    this.#addressBar = new AddressBar(pageUrl, {
      claims: ({ pathname }) => this.#routes.claims(pathname),
      open: (address) => void this.#open(address, false),
      show: () => void this.#visit(pageUrl.current),
    })
    return this.#visit(pageUrl.current)
  }

  /** Stops following the page, and abandons a navigation that is under way. */
  stop(): void {
    this.#addressBar?.disconnect()
    this.#addressBar = undefined
    this.#dispatcher.abort()
  }

  /** Goes to `path`, as a new entry of the history or in place of this one. */
  navigate(path: string, query?: Query | null, options?: { replace?: boolean }): Promise<void> {
    const opened = this.#open(parseAddress(path, query), options?.replace ?? false)
    this.#dispatcher.redirect = opened
    return opened
  }

  #add(pattern: string, isPrefix: boolean, handler: RouteHandler): void {
    const origin = new Error()
    const warn = (advice: string): void => this.#eventEnv.warnOfPattern(origin, pattern, advice)
    const match = compilePattern(pattern, isPrefix, warn)
    this.#routes.patterns.push({ match, isEverywhere: isPrefix && /^\/*$/.test(pattern), handler })
  }

  /** The page's URLs also hold the path under which the site is served. */
  get #format(): AddressFormat {
    const base = this.#leavesPageAlone ? '' : siteBase(hostOf(this.#eventEnv)?.document)
    return this.#givenFormat.under(base)
  }

  #staticUrl(): string | undefined {
    const page = this.#givenFormat.useFragment ? undefined : staticPage()
    return page && page.base + page.takePath()
  }

  #pageUrl(): PageUrl | undefined {
    const host = this.#leavesPageAlone ? undefined : hostOf(this.#eventEnv)
    return host && new PageUrl(host, this.#format)
  }

  async #open(address: Address, replace: boolean): Promise<void> {
    // Routes that redirect to each other never let a task run, and so would freeze the page.
    this.#redirects = this.#dispatcher.latest?.isRunning ? this.#redirects + 1 : 0
    if (this.#redirects === 1) setTimeout(() => (this.#redirects = 0))
    if (this.#redirects > MOST_REDIRECTS) {
      this.#dispatcher.abort()
      this.#eventEnv.report(new Error(`Too many redirects in a row lead to ${address.pathname}`))
      return
    }
    this.#addressBar?.write(address, replace)
    this.#dispatcher.begin(address, false)
    const landed = this.#land()
    await this.#dispatcher.settled()
    // The caller may be what the render is waiting for, with a lock or in `vuguSetup`.
    if (this.#addressBar && !this.#eventEnv.app.scheduler.isBlocked) await landed
  }

  #visit(located: Address): Promise<void> {
    const address = this.#format.withoutPrefix(located)
    this.#dispatcher.begin(address ?? located, !address)
    void this.#land()
    return this.#dispatcher.settled()
  }

  /** Settles scroll and focus, once the page of the latest navigation is in the DOM. */
  async #land(): Promise<void> {
    const dispatcher = this.#dispatcher
    await dispatcher.settled()
    const { latest } = dispatcher
    await dispatcher.rendered
    if (latest === dispatcher.latest) this.#addressBar?.viewport.land()
  }
}
