import type { Language } from '../2-compile/language.js'
import type { ScriptOptions } from './1-parse/component-script.js'
import { interpolationEnds } from './1-parse/interpolation.js'
import { JavaScriptProgram } from './program.js'

export function javaScript(options: ScriptOptions = {}): Language<JavaScriptProgram> {
  return { interpolationEnds, begin: (file) => new JavaScriptProgram(file, options) }
}
