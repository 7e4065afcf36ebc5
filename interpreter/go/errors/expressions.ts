import { didYouMean } from '../../errors/suggest.js'
import { counted } from './wording.js'

function describeRange(least: number, most: number): string {
  if (most === Infinity) return `at least ${counted(least, 'argument')}`
  return (least === most ? '' : `${least} to `) + counted(most, 'argument')
}

/** The faults of expressions. An `operand` is its text and its type, as in `x (type int)`. */
export const expressionFaults = {
  'go-not-assignable': (operand: string, type: string, place: string, advice: string) =>
    `Cannot use ${operand} as ${type} in ${place}. ${advice}`,
  'go-not-convertible': (operand: string, type: string, advice: string) =>
    `Cannot convert ${operand} to ${type}. ${advice}`,
  'go-mismatched-types': (left: string, right: string, advice: string) =>
    `${left} and ${right} have different types. ${advice}`,
  'go-wrong-operand': (what: string, wanted: string, operand: string, advice?: string) =>
    `${what} needs ${wanted}, not ${operand}. ${advice ?? ''}`,
  'go-incomparable': (operand: string, advice: string) =>
    `${operand} cannot be compared. ${advice}`,
  'go-not-a-value': (text: string, reason: string) =>
    `${text} ${reason}, and a value is needed here.`,
  'go-several-values': (text: string, types: string) =>
    `${text} gives ${types}, and one value is needed here. Assign its results to variables first.`,
  'go-untyped-nil': () =>
    'Nothing here gives nil a type. Convert it, or declare a variable with a type.',
  'go-not-constant': (operand: string, what: string) =>
    `${what} must be a constant, and ${operand} is not.`,
  'go-overflow': (operand: string, type: string) => `${operand} does not fit in ${type}.`,
  'go-truncated': (operand: string, type: string) =>
    `${operand} is not a whole number, so ${type} cannot hold it.`,
  'go-shifted-float': (text: string, type: string) =>
    `${text} takes the type ${type} here, which cannot be shifted. Write int(${text}), and convert the result.`,
  'go-division-by-zero': () => 'This divides by zero.',
  'go-not-addressable': (text: string, need: string) =>
    `${need}, but ${text} has no address. Put it in a variable first.`,
  'go-no-member': (
    type: string,
    sort: string,
    name: string,
    guess: string | undefined,
    advice: string,
  ) => `${type} has no ${sort} ${name}${didYouMean(guess, advice)}`,
  'go-ambiguous': (text: string, name: string) =>
    `${text} is ambiguous, as several embedded fields have a ${name}. Select one of those fields first.`,
  'go-impossible-assertion': (operand: string, type: string, reason: string) =>
    `${operand} can never hold a ${type}. ${reason}`,
  'go-out-of-range': (index: number, last: number) =>
    `The index ${index} is out of range: ${last < 0 ? 'there are no elements' : `the last is ${last}`}.`,
  'go-swapped-bounds': (first: number, second: number) =>
    `${first} is larger than the ${second} that follows it. Swap them.`,
  'go-argument-count': (callee: string, least: number, most: number, given: number) =>
    `${callee} takes ${describeRange(least, most)}, but is given ${given || 'none'}.`,
  'go-missing-literal-type': () => 'This literal needs its type before the {.',
  'go-missing-key': (wanted: string) => `This value needs ${wanted}, and a colon, before it.`,
  'go-promoted-key': (name: string, outer: string, type: string) =>
    `${name} belongs to the embedded ${outer}. Write ${outer}: ${type.replace('*', '&')}{${name}: …}.`,
  'go-field-count': (type: string, wanted: number, given: number) =>
    `${type} has ${counted(wanted, 'field')}, but this literal has ${counted(given, 'value')}. Name the fields to set only some.`,
}
