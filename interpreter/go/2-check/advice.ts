/** The second half of a message: why two types do not go together, and what would help. */
import { closest } from '../../errors/suggest.js'
import type { Operand } from './operands.js'
import type { Scope } from './scope.js'
import { isAssignable, isConvertible } from './types/assignability.js'
import { INT, isUntyped } from './types/basic.js'
import { shortfallOf } from './types/implements.js'
import { allMembers } from './types/lookup.js'
import { mentions } from './types/parts.js'
import { isInteger, isInterface, isInvalid, isNumeric, isString } from './types/predicates.js'
import { signatureToString, termsToString } from './types/type-text.js'
import { pointerTo, underlying, type Type } from './types/types.js'

export const isPointerToInterface = (type: Type): boolean =>
  type.kind === 'pointer' && (isInterface(type.element) || type.element.kind === 'typeParameter')

/** Why `type` does not implement `target`. Undefined if it does, or if a fault hides the answer. */
export function explainShortfall(scope: Scope, type: Type, target: Type): string | undefined {
  const shortfall = shortfallOf(type, target)
  if (!shortfall) return undefined
  if (
    shortfall.reason === 'signature' &&
    [shortfall.found, shortfall.wanted].some((method) => mentions(method.type, isInvalid))
  )
    return undefined
  const name = scope.describe(type)
  if (shortfall.reason === 'comparable') return `${name} cannot be compared with ==.`
  if (shortfall.reason === 'terms') {
    const { terms } = shortfall
    if (!terms.length) return 'No type does.'
    const near = terms.find(
      (term) => type.kind === 'named' && isAssignable(type.underlying, term.type),
    )
    const tilde = near ? ` ~${scope.describe(near.type)} would allow it.` : ''
    return `${name} is not among ${termsToString(terms, scope.qualify)}.${tilde}`
  }
  if (isPointerToInterface(type)) return `${name} points to an interface, and so has no methods.`
  const { wanted } = shortfall
  const method = wanted.name + signatureToString(wanted.type, scope.qualify)
  switch (shortfall.reason) {
    case 'pointer':
      return `The method ${wanted.name} has a pointer receiver, so only *${name} has it.`
    case 'signature':
      return `${name} has ${wanted.name}${signatureToString(shortfall.found.type, scope.qualify)}, but needs ${method}.`
    case 'field':
      return `In ${name}, ${wanted.name} is a field and not a method.`
    case 'ambiguous':
      return `${name} embeds more than one ${wanted.name}.`
    default: {
      const near = closest(
        wanted.name,
        allMembers(type).map((member) => member.name),
      )
      return `${name} lacks the method ${method}${near && near !== wanted.name ? `, though it has ${near}` : ''}.`
    }
  }
}

/** What to write so that `operand` becomes a `target`, or '' if nothing comes to mind. */
export function adviseConversion(scope: Scope, operand: Operand, target: Type): string {
  const { node, type, mode } = operand
  const [text, name] = [scope.describe(node), scope.describe(target)]
  if (mode === 'nil')
    return 'Only a pointer, slice, map, channel, function or interface can be nil.'
  if (isInterface(target)) return explainShortfall(scope, type, target) ?? ''
  if (isPointerToInterface(target)) return `${name} points to an interface. Remove the *.`
  if (isString(target) && isNumeric(type)) {
    return `For its digits, write ${type === INT ? 'strconv.Itoa' : 'fmt.Sprint'}(${text}).`
  }
  if (isNumeric(target) && isString(type)) {
    return `To read a number from it, use strconv.${isInteger(target) ? 'Atoi' : 'ParseFloat'}.`
  }
  if (isUntyped(type)) return ''
  if (isInterface(type) && isAssignable(target, type)) return `Assert its type: ${text}.(${name}).`
  if (type.kind === 'pointer' && isAssignable(type.element, target)) return `Did you mean *${text}?`
  if (target.kind === 'pointer' && isAssignable(pointerTo(type), target))
    return `Did you mean &${text}?`
  const contents = underlying(type)
  if (
    contents.kind === 'signature' &&
    contents.results.length === 1 &&
    isAssignable(contents.results[0].type, target)
  ) {
    return `Did you mean to call it: ${text}(${contents.parameters.length ? '…' : ''})?`
  }
  return isConvertible(type, target)
    ? `Convert it: ${/^[*<]|^func/.test(name) ? `(${name})` : name}(${text}).`
    : ''
}
