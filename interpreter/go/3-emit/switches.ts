import type { CaseClause, Expression, Statement, Switch, TypeSwitch } from '../1-parse/nodes.js'
import { BOOL } from '../2-check/types/basic.js'
import { comparesNatively, equality } from './comparisons.js'
import type { Context } from './context.js'
import { descriptorOf } from './descriptors.js'
import * as js from './estree.js'
import { codeOf, operandOf } from './expressions.js'
import { breakable } from './jumps.js'
import { copyOf, kindOf } from './operands.js'
import { newVariablePlace } from './places.js'
import { emitStatements } from './statements.js'

const TRUE = js.literal(true)

function fallsThrough(last: Statement | undefined): boolean {
  if (last?.kind === 'Labeled') return fallsThrough(last.statement)
  return last?.kind === 'Branch' && last.keyword === 'fallthrough'
}

function emitClause(
  context: Context,
  { cases, statements }: CaseClause,
  testOf: (written: Expression) => js.Expression,
  prologue: js.Statement[] = [],
): js.SwitchCase[] {
  const tests = cases.length > 0 ? cases.map(testOf) : [null]
  const body: js.Statement[] = [js.block([...prologue, ...emitStatements(context, statements)])]
  if (!fallsThrough(statements.at(-1))) body.push(js.breaks())
  return tests.map((test, index) => js.switchCase(test, index === tests.length - 1 ? body : []))
}

export function switchStatement(context: Context, statement: Switch): js.Statement {
  const { tag, clauses } = statement
  const isNative = (expression: Expression): boolean => comparesNatively(context.typeOf(expression))
  let subject = TRUE
  let testOf = (written: Expression): js.Expression => codeOf(context, written)
  if (!tag && !clauses.every(({ cases }) => cases.every(isNative))) {
    const truth = { code: TRUE, type: BOOL }
    testOf = (written) => equality(context, truth, operandOf(context, written))
  } else if (tag && isNative(tag) && clauses.every(({ cases }) => cases.every(isNative))) {
    subject = codeOf(context, tag)
  } else if (tag) {
    const operand = operandOf(context, tag)
    const saved = { code: context.temporary(), type: operand.type }
    subject = js.sequence([js.assign(saved.code, copyOf(context.program, operand)), TRUE])
    testOf = (written) => equality(context, saved, operandOf(context, written))
  }
  return breakable(context, statement, () =>
    js.switchOn(
      subject,
      clauses.flatMap((clause) => emitClause(context, clause, testOf)),
    ),
  )
}

export function typeSwitch(context: Context, statement: TypeSwitch): js.Statement {
  const { program } = context
  const boxed = context.temporary()
  const subject = js.sequence([js.assign(boxed, codeOf(context, statement.subject)), TRUE])
  const testOf = (written: Expression): js.Expression =>
    written.mode === 'nil'
      ? js.binary(boxed, '===', js.NULL)
      : js.runtime('hasType', boxed, descriptorOf(program, context.typeOf(written)))

  function declareName({ variable }: CaseClause): js.Statement[] {
    if (!variable) return []
    const type = context.concrete(variable.type)
    const code = kindOf(type) === 'interface' ? boxed : js.member(boxed, 'value')
    return [newVariablePlace(context, variable).write({ code, type })]
  }
  return breakable(context, statement, () =>
    js.switchOn(
      subject,
      statement.clauses.flatMap((clause) =>
        emitClause(context, clause, testOf, declareName(clause)),
      ),
    ),
  )
}
