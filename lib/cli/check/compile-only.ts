import { compileFile } from '../../../interpreter/2-compile/compile-file.js'
import type { Template } from '../../../interpreter/3-run/components/template.js'
import type { SourceFile } from '../../../interpreter/errors/source-file.js'
import { VuguError } from '../../../interpreter/errors/vugu-error.js'
import { usesTypeScript } from '../../../interpreter/javascript/1-parse/component-script.js'
import { javaScript } from '../../../interpreter/javascript/language.js'
import type { JavaScriptProgram } from '../../../interpreter/javascript/program.js'
import { goScriptOf } from '../../loading/go-bridge.js'
import { readFile } from '../../loading/read-file.js'

interface Compilation {
  /** Absent after a fault that leaves nothing to go on with, such as one in the script, and for Go. */
  template?: Template<JavaScriptProgram>
  faults: VuguError[]
  warnings: VuguError[]
}

/** Compiles a file, or a template of that page, as the loader does, but runs none of it, and gathers what is wrong. */
export async function compileOnly(url: string, inline?: SourceFile): Promise<Compilation> {
  const faults: VuguError[] = []
  const warnings: VuguError[] = []
  try {
    const source = inline ?? (await readFile(url))
    if (goScriptOf(source)) return { faults, warnings }
    source.onWarning = (warning) => warnings.push(warning)
    const typescript = usesTypeScript(source.text)
      ? await import('../../typescript/strip-types.js')
      : undefined
    const template = compileFile(source, javaScript({ stripTypes: typescript?.stripTypes }), {
      base: url,
      anyCase: Boolean(inline),
      onFault: (error) => faults.push(error),
    })
    return { template, faults, warnings }
  } catch (thrown) {
    if (!(thrown instanceof VuguError)) throw thrown
    return { faults: [...faults, thrown], warnings }
  }
}
