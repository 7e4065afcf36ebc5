/** Terminating statements: those that control never gets past. */
import { withoutParentheses, type Statement } from '../1-parse/nodes.js'
import { builtinNameOf } from './statements.js'

/** `broken` has the statements that some `break` ends. */
export function isTerminating(
  node: Statement | undefined,
  broken: ReadonlySet<Statement>,
): boolean {
  if (!node || broken.has(node)) return false
  const endsWell = ({ statements }: { statements: readonly Statement[] }): boolean =>
    isTerminating(statements.at(-1), broken)
  switch (node.kind) {
    case 'Return':
      return true
    case 'Branch':
      return node.keyword === 'goto' || node.keyword === 'fallthrough'
    case 'ExpressionStatement':
      return builtinNameOf(withoutParentheses(node.expression)) === 'panic'
    case 'Block':
      return endsWell(node)
    case 'Labeled':
      return isTerminating(node.statement, broken)
    case 'If':
      return endsWell(node.body) && isTerminating(node.otherwise, broken)
    case 'For':
      return !node.condition
    case 'Switch':
    case 'TypeSwitch':
      return node.clauses.some(({ cases }) => !cases.length) && node.clauses.every(endsWell)
    case 'Select':
      return node.clauses.every(endsWell)
    default:
      return false
  }
}
