import type { Site } from '../../interpreter/errors/source-file.js'
import { fault } from '../../interpreter/errors/vugu-error.js'
import { platform } from './platform.js'

/** A Windows drive letter is not one. */
const HAS_SCHEME = /^[a-z][a-z\d+.-]+:/i

/** What a relative URL starts from where no file gives a base. A sandboxed page may have nothing. */
export function defaultBase(): string | undefined {
  const page = globalThis.document?.baseURI
  return page && URL.canParse('x', page) ? page : platform.workingFolder()
}

export function absoluteUrl(url: string, base: string | undefined, site?: Site): string {
  if (!URL.canParse(url, base)) throw fault('no-base-url', site, url)
  const resolved = new URL(url, base)
  resolved.hash = ''
  return resolved.href
}

/** The URL of what a user asked to load. In Node a string may be a path, where `#` and `%` are letters. */
export function requestedUrl(source: string | URL): string {
  const base = defaultBase()
  const isPath = !HAS_SCHEME.test(String(source)) && base === platform.workingFolder()
  return (isPath && platform.pathToUrl(String(source))) || absoluteUrl(String(source), base)
}

/** The URL that an import stands for. */
export function importedUrl(specifier: string, base: string | undefined, site?: Site): string {
  const isUrl = /^\.{0,2}\//.test(specifier) || HAS_SCHEME.test(specifier)
  return isUrl ? absoluteUrl(specifier, base, site) : platform.resolvePackage(specifier, base)
}
