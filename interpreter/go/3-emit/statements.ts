import type { If, SimpleStatement, Statement } from '../1-parse/nodes.js'
import { assignment, update, variableDeclaration } from './assignments.js'
import { goOrDefer } from './calls.js'
import { selectStatement, sendStatement } from './channels.js'
import type { Context } from './context.js'
import * as js from './estree.js'
import { codeOf } from './expressions.js'
import { forStatement } from './for.js'
import { isGotoTarget, withGotoTargets } from './goto.js'
import { branch, returnStatement } from './jumps.js'
import { rangeStatement } from './range.js'
import { switchStatement, typeSwitch } from './switches.js'

export const emitStatements = (context: Context, list: readonly Statement[]): js.Statement[] =>
  list.some(isGotoTarget)
    ? withGotoTargets(context, list)
    : list.flatMap((statement) => emitStatement(context, statement))

export function emitStatement(context: Context, statement: Statement): js.Statement[] {
  const { jsFunction } = context
  const inUse = jsFunction.temporariesInUse
  const emitted = translate(context, statement)
  jsFunction.temporariesInUse = inUse
  for (const each of emitted) context.locate(each, statement)
  return emitted
}

function translate(context: Context, statement: Statement): js.Statement[] {
  switch (statement.kind) {
    case 'Block':
      return [js.block(emitStatements(context, statement.statements))]
    case 'DeclarationStatement':
      return statement.declarations.flatMap((declaration) =>
        declaration.kind === 'VariableDeclaration' ? variableDeclaration(context, declaration) : [],
      )
    case 'ExpressionStatement':
      return [js.statement(codeOf(context, statement.expression))]
    case 'Assignment':
      return assignment(context, statement)
    case 'CompoundAssignment':
    case 'IncrementOrDecrement':
      return update(context, statement)
    case 'Send':
      return [sendStatement(context, statement)]
    case 'Go':
    case 'Defer':
      return goOrDefer(context, statement)
    case 'Return':
      return returnStatement(context, statement)
    case 'Branch':
      return branch(context, statement)
    case 'Labeled':
      return emitStatement(context, statement.statement)
    case 'If':
      return withInit(context, statement.init, () => ifStatement(context, statement))
    case 'Switch':
      return withInit(context, statement.init, () => switchStatement(context, statement))
    case 'TypeSwitch':
      return withInit(context, statement.init, () => typeSwitch(context, statement))
    case 'Select':
      return [selectStatement(context, statement)]
    case 'For':
      return forStatement(context, statement)
    case 'Range':
      return rangeStatement(context, statement)
  }
}

function withInit(
  context: Context,
  init: SimpleStatement | undefined,
  emit: () => js.Statement,
): js.Statement[] {
  return init ? [js.block([...emitStatement(context, init), emit()])] : [emit()]
}

function ifStatement(context: Context, { condition, body, otherwise }: If): js.Statement {
  return js.ifThen(
    codeOf(context, condition),
    emitStatements(context, body.statements),
    otherwise && emitStatement(context, otherwise)[0],
  )
}
