import { hasType, type Interface } from '../../runtime/interfaces.js'
import { panicWithText } from '../../runtime/panics.js'
import { isComparable, storeAt } from '../../runtime/values.js'

export { default } from './errors.go'

export const canCompare = (error: Interface): boolean => isComparable(error.type)

export function checkTarget(target: Interface | null): void {
  if (target === null) panicWithText('errors: target cannot be nil')
  if (target.type.kind !== 'pointer' || target.value === null) {
    panicWithText('errors: target must be a non-nil pointer')
  }
  const { kind, methods } = target.type.element
  if (kind !== 'interface' && !('Error() string' in methods)) {
    panicWithText('errors: *target must be interface or implement error')
  }
}

export function storeIfFitting({ type: { element }, value }: Interface, error: Interface): boolean {
  if (!hasType(error, element)) return false
  storeAt(element, value, element.kind === 'interface' ? error : error.value)
  return true
}
