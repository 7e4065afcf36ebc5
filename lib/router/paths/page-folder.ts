import type { VuguError } from '../../../interpreter/errors/vugu-error.js'
import { kebabCase } from '../../../interpreter/vdom/text.js'

/** With no dot, slash, colon or percent sign in a name, no path can lead out of the folder. */
const NAME = /^[\p{L}\p{N}][\p{L}\p{M}\p{N}_-]*$/u

/** File systems answer an overlong name with an error of its own, instead of "not found". */
const LONGEST_PATH = 120

/** The file that a path names, relative to a folder of pages: as spelt, then with composed accents. */
export function pageFiles(path: string): string[] {
  const names = (path.slice(1).replace(/\/$/, '') || 'index').split('/')
  if (path.length > LONGEST_PATH || !names.every((name) => NAME.test(name))) return []
  const file = `${names.map(kebabCase).join('/')}.vugu`
  return [...new Set([file, file.normalize()])]
}

/** Whether a page is missing itself. A fault in a page that exists has a frame of its source. */
export function isMissingPage(thrown: unknown): boolean {
  const { code, frame } = Object(thrown) as Partial<VuguError>
  return (code === 'file-not-found' || code === 'index-fallback') && !frame
}
