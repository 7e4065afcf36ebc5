import { componentFaults } from './components.js'
import { declarationFaults } from './declarations.js'
import { expressionFaults } from './expressions.js'
import { programFaults } from './programs.js'
import { statementFaults } from './statements.js'
import { syntaxFaults } from './syntax.js'

/** Every fault and warning about Go, by its stable code. It is apart so that only Go users load it. */
export const goCatalogue = {
  ...syntaxFaults,
  ...declarationFaults,
  ...expressionFaults,
  ...statementFaults,
  ...programFaults,
  ...componentFaults,
}

export type GoCode = keyof typeof goCatalogue
export type Details<Code extends GoCode> = Parameters<(typeof goCatalogue)[Code]>
