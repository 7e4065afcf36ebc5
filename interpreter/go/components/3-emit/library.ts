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
import type { Shared } from '../2-check/markup-unit.js'
import { HOOK_NAMES, selectorsOf } from '../4-run/hooks.js'
import { markupRoutine } from './pieces.js'

const JSON_SELECTORS = [MARSHALER, TEXT_MARSHALER, UNMARSHALER, TEXT_UNMARSHALER]

/** The functions of the package `vugu` by these names. A program has those that it can come to need. */
export type Library = Record<
  | 'hostedEnv'
  | 'foreignBuilder'
  | 'wired'
  | 'buildByHand'
  | 'newContext'
  | 'newEvent'
  | 'newData'
  | 'typeOfTag',
  GoFunction
>

export const exportFunction = (declared: Func, take: (value: GoFunction) => void): Export => ({
  write: (program) => functionName(program, declared),
  take,
})

export const exportType = (type: CheckedType, take: (value: Type) => void): Export => ({
  write: (program) => descriptorOf(program, type),
  take,
})

function hasHookWithContext({ members }: Package): boolean {
  return [...members.values()].some(
    ({ type }) =>
      type.kind === 'named' &&
      HOOK_NAMES.some((name) => type.methods.get(name)?.type.parameters.length),
  )
}

const hasHandWrittenListener = ({ files }: Package): boolean =>
  files.some(({ source }) => source.text.includes('DOMEventHandlerSpec'))

/** @param own The packages that are not the library's. */
export function exportLibrary(
  { app, vugu, readsEvents }: Shared,
  own: readonly Package[],
): Export[] {
  const isFirstVersion = app.dialect.api === 1
  const isNeeded: Record<keyof Library, boolean> = {
    hostedEnv: true,
    foreignBuilder: true,
    wired: true,
    buildByHand: true,
    newContext: own.some(hasHookWithContext),
    newEvent: readsEvents || own.some(hasHandWrittenListener),
    newData: isFirstVersion,
    typeOfTag: isFirstVersion,
  }
  const declared = (name: string): Func => vugu.members.get(name) as Func
  const canBlock: Export = {
    write(program) {
      const { callGraph, methodTables } = program
      const markup = markupRoutine(program)
      // These run in the course of a parent's markup.
      for (const name of isFirstVersion ? ['wired', 'newData'] : ['wired'])
        markup.calls(callGraph.routine(functionName(program, declared(name))))
      // The library calls these through the tables of methods, as an interface would.
      for (const selector of [...HOOK_NAMES.flatMap(selectorsOf), ...JSON_SELECTORS])
        methodTables.call(selector)
      const answer = { ...js.literal(false) }
      markup.ifBlocking(() => js.replace(answer, () => js.literal(true)))
      return answer
    },
    take: (answer: boolean) => (app.markupCanBlock = answer),
  }
  const names = (Object.keys(isNeeded) as (keyof Library)[]).filter((name) => isNeeded[name])
  return [
    canBlock,
    ...names.map((name) => exportFunction(declared(name), (value) => (app.library[name] = value))),
  ]
}
