import type { Site } from '../../interpreter/errors/source-file.js'
import { fault, faultFrom, type VuguError } from '../../interpreter/errors/vugu-error.js'
import type { UnitFunction } from '../../interpreter/javascript/2-translate/code-unit.js'
import { trusted } from '../../renderer/dom/browser/trusted-types.js'

/** The browser reports each refusal, so one is enough. */
let isEvalBlocked = false
/** The fault is the page's, so all files share one error. */
let blocked: VuguError | undefined

/** Compiles a file's code: by `eval`, or as a module where the Content Security Policy forbids that. */
export async function evaluate(code: string, site: Site): Promise<UnitFunction> {
  try {
    if (!isEvalBlocked) return (0, eval)(trusted('createScript', code))
  } catch (thrown) {
    if ((thrown as Error).name === 'SyntaxError' || thrown instanceof RangeError) {
      throw faultFrom(thrown, 'script-threw', site)
    }
    isEvalBlocked = true
  }

  const url = URL.createObjectURL(new Blob([`export default${code}`], { type: 'text/javascript' }))
  try {
    return (await import(/* @vite-ignore */ url)).default
  } catch (thrown) {
    throw thrown instanceof SyntaxError
      ? faultFrom(thrown, 'script-threw', site)
      : (blocked ??= fault('csp-blocked', site))
  } finally {
    URL.revokeObjectURL(url)
  }
}
