// Valid Go that does not do what its author has plainly meant.
import type { Operand } from '../../2-check/operands.js'
import type { Scope } from '../../2-check/scope.js'
import { allMembers } from '../../2-check/types/lookup.js'
import { underlying, type Type } from '../../2-check/types/types.js'
import { HOOK_NAMES } from '../4-run/hooks.js'
import type { MarkupUnit } from './markup-unit.js'

/** @param attribute The name of the one that it is the text of. */
export function warnOfOddText(scope: Scope, { node, type }: Operand, attribute?: unknown): void {
  const { kind } = underlying(type)
  const warn = (advice: string): void =>
    scope.checker.warn('go-odd-text', scope.source.at(node.start), scope.describe(node), advice)
  if (kind === 'signature') warn(`Call it: ${scope.describe(node)}().`)
  if (kind === 'map' && (attribute === 'class' || attribute === 'style'))
    warn(`In Go, :${attribute} takes a string.`)
}

/** Of methods that pass for hooks, and that nothing calls. */
export function warnOfIdleHooks(unit: MarkupUnit, scope: Scope): void {
  const isContext = (type: Type, hook: string): boolean => type === unit.library(`${hook}Ctx`)?.type
  for (const method of allMembers(unit.type)) {
    const hook = HOOK_NAMES.find((name) => name.toLowerCase() === method.name.toLowerCase())
    if (!hook || method.kind !== 'function' || method.owner !== scope.owner) continue
    const { parameters, results } = method.type
    const fits =
      method.name === hook &&
      results.length === 0 &&
      parameters.every(({ type }, index) => index === 0 && isContext(type, hook))
    if (fits || unit.own.files.some(({ source }) => source.text.includes(`.${method.name}`)))
      continue
    scope.checker.warn('go-idle-hook', method.site, method.name, hook)
  }
}
