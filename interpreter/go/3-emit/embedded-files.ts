import type { Variable } from '../2-check/types/entities.js'
import { STRING } from '../2-check/types/basic.js'
import { fromUnicode } from '../runtime/strings.js'
import { descriptorOf } from './descriptors.js'
import * as js from './estree.js'
import { asKind, kindOf } from './operands.js'
import type { Program } from './program.js'
import { structObject } from './structs.js'

/** The value of a variable under a `//go:embed`: a string, bytes, or an `embed.FS`. */
export function embeddedValue(program: Program, variable: Variable): js.Expression | undefined {
  const files = program.units.get(variable.owner!)!.embedded.get(variable)
  if (!files) return undefined
  if (kindOf(variable.type) !== 'struct') {
    const text = js.literal([...files.values()][0])
    return kindOf(variable.type) === 'slice' ? js.runtime('stringToBytes', text) : text
  }
  const entries = [...files].map(([path, text]) =>
    js.array([fromUnicode(path), text].map(js.literal)),
  )
  // The one field of an `embed.FS` is a map from paths to contents.
  return structObject(asKind(variable.type, 'struct'), () =>
    js.runtime('makeMap', descriptorOf(program, STRING), js.array(entries)),
  )
}
