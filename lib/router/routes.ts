import { readablePath } from './paths/address.js'
import { pageFiles } from './paths/page-folder.js'
import type { Matcher } from './paths/pattern.js'

export interface RouteMatch {
  /** Without the prefix and the query. */
  readonly path: string
  /** The value of each `:name` in the pattern, decoded. */
  readonly params: Record<string, string>
  readonly query: URLSearchParams
  /** Whether the pattern matched the whole path, and not just its start. */
  readonly exact: boolean
  /** Aborts when a later navigation begins. After an `await`, check it before changing anything. */
  readonly signal: AbortSignal
}

export interface PageMatch extends RouteMatch {
  /** The class of the file that the path names. */
  readonly component: new () => object
}

export type RouteHandler<Match = RouteMatch> = (match: Match) => unknown

interface Route {
  readonly match: Matcher
  /** A prefix route on `/` runs for every path, so it does not say that a path exists. */
  readonly isEverywhere: boolean
  readonly handler: RouteHandler
}

/** The handlers of an app, in the order in which they are tried. */
export class Routes {
  readonly patterns: Route[] = []
  readonly folders: { base: string; handler: RouteHandler<PageMatch> }[] = []
  notFound?: RouteHandler

  /** Whether a route or a folder is meant for this path. */
  claims(pathname: string): boolean {
    const hasRoute = this.patterns.some(({ match, isEverywhere }) => {
      const found = match(pathname)
      return found && (found.exact || !isEverywhere)
    })
    return hasRoute || this.pagesFor(pathname).length > 0
  }

  /** The files that a path may name, each with the handler of its folder. */
  pagesFor(pathname: string): { url: string; handler: RouteHandler<PageMatch> }[] {
    const files = pageFiles(readablePath(pathname))
    return this.folders.flatMap(({ base, handler }) =>
      files.map((file) => ({ url: base + file, handler })),
    )
  }
}
