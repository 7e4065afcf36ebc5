// The Go that the library calls for an app.
import type { Func, Package } from '../../2-check/types/entities.js'
import type { Type as CheckedType } from '../../2-check/types/types.js'
import { descriptorOf } from '../../3-emit/descriptors.js'
import type { Export } from '../../3-emit/emit.js'
import * as js from '../../3-emit/estree.js'
import { functionName } from '../../3-emit/functions.js'
import {
  MARSHALER,
  TEXT_MARSHALER,
  TEXT_UNMARSHALER,
  UNMARSHALER,
} from '../../packages/encoding/json/kinds.js'
import type { GoFunction, Type } from '../../runtime/types.js'
import type { GoApp } from '../4-run/go-app.js'
import { markupRoutine } from './pieces.js'

const FOR_ALL = [
  'hostedEnv',
  'foreignBuilder',
  'wired',
  'buildByHand',
  'hasHook',
  'callHook',
  'newEvent',
] as const
const FOR_FIRST_VERSION = ['newData', 'typeOfTag'] as const
const IN_MARKUP: readonly string[] = ['wired', 'newData']

/** The functions of the package `vugu` by those names. */
export type Library = Record<(typeof FOR_ALL | typeof FOR_FIRST_VERSION)[number], GoFunction>

export const exportFunction = (declared: Func, take: (value: GoFunction) => void): Export => ({
  write: (program) => functionName(program, declared),
  take,
})

export const exportType = (type: CheckedType, take: (value: Type) => void): Export => ({
  write: (program) => descriptorOf(program, type),
  take,
})

export function exportLibrary(app: GoApp, vugu: Package): Export[] {
  const names = [...FOR_ALL, ...(app.dialect.api === 1 ? FOR_FIRST_VERSION : [])]
  const declared = (name: string): Func => vugu.members.get(name) as Func
  const canBlock: Export = {
    write(program) {
      const { callGraph, methodTables } = program
      const markup = markupRoutine(program)
      for (const name of names.filter((name) => IN_MARKUP.includes(name)))
        markup.calls(callGraph.routine(functionName(program, declared(name))))
      // Any value may have to cross to JavaScript.
      for (const selector of [MARSHALER, TEXT_MARSHALER, UNMARSHALER, TEXT_UNMARSHALER])
        methodTables.call(selector)
      const answer = { ...js.literal(false) }
      markup.ifBlocking(() => js.replace(answer, () => js.literal(true)))
      return answer
    },
    take: (answer: boolean) => (app.markupCanBlock = answer),
  }
  return [
    canBlock,
    ...names.map((name) => exportFunction(declared(name), (value) => (app.library[name] = value))),
  ]
}
