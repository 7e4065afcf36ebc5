import { didYouMean } from '../../errors/suggest.js'
import { counted, through } from './wording.js'

const OWN_PATH = "The path of a package of your own begins with the module's in go.mod."

/** The faults of names, declarations and types. */
export const declarationFaults = {
  'go-undefined': (name: string, guess: string | undefined, advice?: string) =>
    `${name} is not defined${didYouMean(guess, advice)}`,
  'go-not-in-library': (name: string, guess: string | undefined) =>
    `${name} is not supported, or does not exist${didYouMean(guess, 'See docs/go.md for what is.')}`,
  'go-unexported': (name: string, owner: string) =>
    `${name} is private to the package ${owner}, as its name does not begin in upper case.`,
  'go-redeclared': (name: string, place: string) =>
    `${name} is already declared, at ${place}. Rename one of them.`,
  'go-duplicate': (what: string) => `${what} appears twice. Remove one.`,
  'go-unused-variable': (name: string) =>
    `${name} is declared and never used, which Go's compiler refuses. Remove it, or name it _.`,
  'go-unused-import': (path: string) =>
    `"${path}" is imported and never used, which Go's compiler refuses. Remove it.`,
  'go-missing-package': (path: string) =>
    path.startsWith('.')
      ? `"${path}" is relative. Write the module's path from go.mod, and then the folder.`
      : /^(?!github\.com\/vugu\/vugu\/)[^/]*\./.test(path)
        ? `The package "${path}" was not found. If it is in another module, run go mod vendor. ${OWN_PATH}`
        : `The package "${path}" is not supported, or does not exist. See docs/go.md for what is. ${OWN_PATH}`,
  'go-package-clash': (name: string, other: string) =>
    `This file is in package ${name}, and another in its folder is in package ${other}. Give them one name.`,
  'go-special-function': (name: string) =>
    `At the top level, the name ${name} is only for func ${name}(), with no parameters and no results.`,
  'go-missing-body': (name: string) =>
    `The function ${name} has no body. Add one: assembly is not supported.`,
  'go-declaration-cycle': (name: string, names: readonly string[], isVariable: boolean) =>
    `The declaration of ${name} depends on itself${through(names)}. ${isVariable ? 'Declare it with a type, and assign it in func init().' : ''}`,
  'go-recursive-type': (name: string, names: readonly string[]) =>
    `The type ${name} holds itself${through(names)}, so it would have no end. In a field, use *${name}.`,
  'go-not-a-type': (text: string) => `${text} is not a type.`,
  'go-bad-receiver': (type: string, reason: string) =>
    `${type} cannot be given methods: ${reason}.`,
  'go-bad-embedded': (what: string) => `A struct cannot embed ${what}. Give the field a name.`,
  'go-bad-map-key': (type: string, advice: string) =>
    `${type} cannot be the key of a map, as == does not work on it. ${advice}`,
  'go-bad-term': (term: string, reason: string) =>
    `${term} cannot be part of this constraint: ${reason}.`,
  'go-constraint-as-type': (type: string) =>
    `${type} can only constrain a type parameter, as in [T ${type}]. No value has it as its type.`,
  'go-type-argument-count': (name: string, wanted: number, given: number) =>
    `${name} takes ${counted(wanted, 'type argument')}, but is given ${given || 'none'}.`,
  'go-unsatisfied': (type: string, constraint: string, parameter: string, reason: string) =>
    `${type} does not satisfy ${constraint}, the constraint of ${parameter}. ${reason}`,
  'go-cannot-infer': (parameter: string, name: string) =>
    `Nothing here tells what type ${parameter} is. Write the type arguments, as in ${name}[…].`,
  'go-inference-conflict': (operand: string, type: string) =>
    `${operand} does not fit ${type}, which is needed here.`,
  'go-instantiation-cycle': (parameter: string) =>
    `Each instance of this needs another with a larger type for ${parameter}, without end.`,
}
