/** Assignability and convertibility, for typed values that are not constants. */
import { identical } from './identity.js'
import { implementsInterface } from './implements.js'
import { hasName, isInteger, isInvalid, isNumeric, isSliceOf, isString } from './predicates.js'
import { specificTypes } from './type-sets.js'
import { underlying, type Type } from './types.js'

function everyPair(from: Type, to: Type, test: (from: Type, to: Type) => boolean): boolean {
  if (from.kind !== 'typeParameter' && to.kind !== 'typeParameter') return false
  const [sources, targets] = [specificTypes(from), specificTypes(to)]
  if (!sources.length || !targets.length) return false
  return sources.every((source) => targets.every((target) => test(source, target)))
}

export function isAssignable(from: Type, to: Type): boolean {
  if (identical(from, to) || isInvalid(from) || isInvalid(to)) return true
  if (implementsInterface(from, to)) return true
  if (hasName(from) && hasName(to)) return false
  const [source, target] = [underlying(from), underlying(to)]
  if (source.kind === 'channel' && target.kind === 'channel' && source.direction === 'both') {
    return identical(source.element, target.element)
  }
  return identical(source, target) || everyPair(from, to, isAssignable)
}

const isText = (type: Type): boolean => isSliceOf(type, 'uint8') || isSliceOf(type, 'int32')

export function isConvertible(from: Type, to: Type): boolean {
  if (isAssignable(from, to)) return true
  const [source, target] = [underlying(from), underlying(to)]
  if (source.kind === 'typeParameter' || target.kind === 'typeParameter') {
    return everyPair(from, to, isConvertible)
  }
  if (identical(source, target, true)) return true
  if (from.kind === 'pointer' && to.kind === 'pointer') {
    return identical(underlying(from.element), underlying(to.element), true)
  }
  if (isString(target)) return isInteger(source) || isText(source)
  if (isString(source)) return isText(target)
  if (source.kind === 'slice') {
    const array = target.kind === 'pointer' ? underlying(target.element) : target
    return array.kind === 'array' && identical(source.element, array.element)
  }
  return isNumeric(source) && isNumeric(target)
}
