import type { Site } from '../../interpreter/errors/source-file.js'
import { fault } from '../../interpreter/errors/vugu-error.js'
import { libraryDocument } from '../../renderer/dom/browser/native.js'
import { onSite } from './deployment.js'
import { platform } from './platform.js'

/** A Windows drive letter is not one. */
const HAS_SCHEME = /^[a-z][a-z\d+.-]+:/i

/**
 * Takes the user and the password out of the URLs in a text. `fetch` refuses them and no message may
 * show them. A browser that has opened the page with them sends them by itself.
 */
export function withoutCredentials(text: string): string {
  return text.replace(/\b(https?:\/\/)[^\s/?#]*@/g, '$1')
}

/** What a relative URL starts from where no file gives a base. A sandboxed page may have nothing. */
export function defaultBase(): string | undefined {
  const page = libraryDocument()?.baseURI
  return page && URL.canParse('x', page) ? withoutCredentials(page) : platform.workingFolder()
}

function resolveOrThrow(url: string, base: string | undefined, site?: Site): string {
  if (!URL.canParse(url, base)) throw fault('no-base-url', site, url)
  return new URL(url, base).href
}

/** The URL under which a `.vugu` file is fetched, cached and named. */
export function absoluteUrl(url: string, base?: string, site?: Site): string {
  return withoutCredentials(resolveOrThrow(url, base, site)).split('#')[0]
}

/** The URL of what a user asked to load. In Node a string may be a path, where `#` and `%` are letters. */
export function requestedUrl(source: string | URL): string {
  const base = defaultBase()
  const isPath = !HAS_SCHEME.test(String(source)) && base === platform.workingFolder()
  return (isPath && platform.pathToUrl(String(source))) || absoluteUrl(onSite(String(source)), base)
}

/** The URL that an import stands for. */
export function importedUrl(specifier: string, base: string | undefined, site?: Site): string {
  const isUrl = /^\.{0,2}\//.test(specifier) || HAS_SCHEME.test(specifier)
  if (!isUrl) return platform.resolvePackage(specifier, base)
  // An inline template shares modules with the page's scripts, whose URLs keep the credentials.
  const page = libraryDocument()?.baseURI
  const isInPage = page && withoutCredentials(page) === base
  return platform.mapUrl(resolveOrThrow(specifier, isInPage ? page : base, site))
}
