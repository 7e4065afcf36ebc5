/** Refuses a type that holds itself, with no pointer, slice, map, channel or function between. */
import type { Checker } from './checker.js'
import { DEEPEST_DEPENDENCY, reportTooDeep } from './resolution.js'
import { INVALID, type Named, type Type, type TypeParameter } from './types/types.js'

/**
 * Gives the type parameters whose arguments a value of `origin` holds. That lets an instance be
 * judged without filling it in, which for a faulty type would never end.
 */
export function checkRecursion(
  checker: Checker,
  origin: Named,
  path: readonly Named[] = [],
): ReadonlySet<TypeParameter> {
  const start = path.indexOf(origin)
  if (start >= 0) {
    const through = path.slice(start + 1).map(({ entity }) => entity.name)
    checker.report('go-recursive-type', origin.entity.site, origin.entity.name, through)
    origin.underlying = INVALID
  }
  const known = checker.heldParameters.get(origin)
  if (known) return known
  const held = new Set<TypeParameter>()
  checker.heldParameters.set(origin, held)
  if (path.length > DEEPEST_DEPENDENCY) {
    reportTooDeep(checker, origin.entity)
    return held
  }

  const inner = [...path, origin]
  const visit = (type: Type): void => {
    if (type.kind === 'typeParameter') held.add(type)
    else if (type.kind === 'array') visit(type.element)
    else if (type.kind === 'struct') for (const field of type.fields) visit(field.type)
    else if (type.kind === 'interface') for (const term of type.embedded.flat()) visit(term.type)
    else if (
      type.kind === 'named' &&
      (type.entity.owner === checker.owner || type.typeArguments.length)
    ) {
      const parameters = checkRecursion(checker, type.origin, inner)
      type.typeArguments.forEach((argument, index) => {
        if (parameters.has(type.origin.typeParameters[index])) visit(argument)
      })
    }
  }
  visit(origin.underlying)
  return held
}
