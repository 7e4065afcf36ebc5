import { didYouMean } from '../../errors/suggest.js'
import { counted } from './wording.js'

/** The faults of statements. */
export const statementFaults = {
  'go-assignment-count': (wanted: number, given: number, callee: string | undefined) =>
    `This has ${counted(wanted, 'name')} on the left, but ${callee ? `${callee} returns` : 'on the right'} ${counted(given, 'value')}. ${given > wanted ? 'Assign to _ what you do not need.' : ''}`,
  'go-cannot-assign': (text: string, reason: string) => `Cannot assign to ${text}: ${reason}.`,
  'go-no-new-variables': () => ':= declares nothing new here; did you mean =?',
  'go-unused-value': (text: string, guess: string | undefined) =>
    `The value of ${text} is not used${didYouMean(guess, 'Assign it, or remove it.')}`,
  'go-return-count': (types: string, wanted: number, given: number) =>
    `The function returns ${wanted ? types : 'nothing'}, but this gives ${counted(given, 'value')}.`,
  'go-missing-return': () => 'The function can get here without a result. Add a return.',
  'go-hidden-result': (name: string) =>
    `Another ${name} hides the result of that name here. Write the values after return, or assign with = and not :=.`,
  'go-needs-call': (keyword: string) =>
    `${keyword} needs the call of a function, as in ${keyword} f() or ${keyword} func() { … }().`,
  'go-range-variables': (what: string, most: number) =>
    `${what} sets ${most ? 'at most ' : ''}${counted(most, 'variable')}.`,
  'go-bad-select-case': () => 'A case of a select must send on a channel, or receive from one.',
  'go-unused-label': (name: string) => `Nothing jumps to the label ${name}. Remove it.`,
  'go-bad-goto': (text: string, where: string) =>
    `${text} jumps ${where}, which Go does not allow.`,
}
