/** Refuses generic code that would need ever larger instances of itself, as `f[T]` calling `f[*T]`. */
import type { Site } from '../../errors/source-file.js'
import type { Span } from '../1-parse/nodes.js'
import type { Checker } from './checker.js'
import { stronglyConnected } from './graphs.js'
import type { Scope } from './scope.js'
import { mentions } from './types/parts.js'
import type { Type, TypeParameter } from './types/types.js'

/** The argument of `from` becomes that of `to`, or a part of it if it `grows`. */
export interface TypeFlow {
  readonly from: TypeParameter
  readonly to: TypeParameter
  readonly grows: boolean
  readonly site: Site
}

export function noteTypeFlows(
  scope: Scope,
  at: Span,
  parameters: readonly TypeParameter[],
  types: readonly Type[],
): void {
  const site = scope.source.at(at.start)
  parameters.forEach((to, index) =>
    mentions(types[index], (from) => {
      if (from.kind === 'typeParameter')
        scope.checker.typeFlows.push({ from, to, grows: from !== types[index], site })
      return false
    }),
  )
}

export function checkInstantiationCycles(checker: Checker): void {
  const targets = new Map<TypeParameter, Set<TypeParameter>>()
  for (const { from, to } of checker.typeFlows)
    targets.set(from, (targets.get(from) ?? new Set()).add(to))
  const groups = stronglyConnected(targets.keys(), (from) => targets.get(from) ?? [])
  const groupOf = new Map(groups.flatMap((group) => group.map((parameter) => [parameter, group])))
  const endless = checker.typeFlows.find(
    ({ from, to, grows }) => grows && groupOf.get(from) === groupOf.get(to),
  )
  if (endless) checker.report('go-instantiation-cycle', endless.site, endless.to.entity.name)
}
