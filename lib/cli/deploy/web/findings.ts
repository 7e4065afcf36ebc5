import type { Site } from '../../../../interpreter/errors/source-file.js'
import { VuguError } from '../../../../interpreter/errors/vugu-error.js'
import { describeFault } from '../../terminal/report.js'

/** The messages of `vugu dist`. They are apart from the library's, so that no page loads them. */
export const deployCatalogue = {
  'fixed-url': (url: string, advice: string) =>
    `${url} works only if the site is at the root of its host. ${advice}`,
  'moving-url': (url: string, folder: string) =>
    `${url} means another file at each of the router's paths. Unless it routes by the fragment, put <base href="${folder}"> first in the page's head.`,
  'missing-file': (url: string) => `${url} names no public file of the folder.`,
  'bad-import-map': (reason: string) => `This import map cannot be read: ${reason}.`,
  'other-library': (url: string) =>
    `${url} is not the library of this command, and may not know its hints or its base path. ` +
    'Load /vugu.js, and keep no copy of it in the folder.',
  'cannot-prerender': (path: string, reason: string) => `${path} cannot be pre-rendered: ${reason}`,
}

type Catalogue = typeof deployCatalogue

export function deployFault<Code extends keyof Catalogue>(
  code: Code,
  site: Site | undefined,
  ...details: Parameters<Catalogue[Code]>
): VuguError {
  const describe = deployCatalogue[code] as (...details: unknown[]) => string
  return new VuguError(code, describe(...details), site)
}

/** What a run has to tell, each thing once however many pages lead to it. */
export class Findings {
  readonly faults = new Set<string>()
  readonly warnings = new Set<string>()

  fail(fault: VuguError): void {
    this.faults.add(describeFault(fault))
  }

  /** There may be many, so each gets one line. */
  warn(warning: VuguError | string): void {
    this.warnings.add(
      typeof warning === 'string'
        ? `vugu: Warning: ${warning}`
        : describeFault({ ...warning, message: warning.message, frame: '' }, 'Warning: '),
    )
  }
}
