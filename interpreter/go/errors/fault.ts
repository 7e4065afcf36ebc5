import type { Site } from '../../errors/source-file.js'
import { VuguError } from '../../errors/vugu-error.js'
import { goCatalogue, type Details, type GoCode } from './catalogue.js'

export function goFault<Code extends GoCode>(
  code: Code,
  site: Site | undefined,
  ...details: Details<Code>
): VuguError {
  const describe = goCatalogue[code] as (...details: unknown[]) => string
  return new VuguError(code, describe(...details).trimEnd(), site)
}

/** The first fault of a package. The checker goes on after one, so there may be `others`. */
export type CompileError = VuguError & { readonly others?: readonly VuguError[] }

export function throwFirst([first, ...others]: readonly VuguError[]): void {
  if (first) throw Object.assign(first, { others }) satisfies CompileError
}
