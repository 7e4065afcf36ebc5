// Sends, receives and `select`.
import { withoutParentheses } from '../1-parse/nodes.js'
import type { Select, SelectClause, Send, Unary } from '../1-parse/nodes.js'
import type { Type } from '../2-check/types/types.js'
import { assignment } from './assignments.js'
import type { Context } from './context.js'
import { descriptorOf } from './descriptors.js'
import * as js from './estree.js'
import { codeOf, operandsOf, withOk } from './expressions.js'
import { breakable } from './jumps.js'
import { elementOf, passAs, zeroOf, type Operand } from './operands.js'
import { emitStatements } from './statements.js'

/** What a receive gives, from what the run time gave: that is `undefined` for a closed channel. */
function received(
  { program }: Context,
  value: js.Expression,
  type: Type,
  commaOk = false,
): Operand {
  const code = commaOk
    ? js.runtime('withPresence', value, descriptorOf(program, type))
    : js.logical(value, '??', zeroOf(program, type))
  return { code, type: commaOk ? withOk(type) : type, isFresh: true }
}

export const receive = (context: Context, { code, type }: Operand, commaOk?: boolean): Operand =>
  received(context, context.blocking(js.runtime('receive', code)), elementOf(type), commaOk)

function channelAndValue(context: Context, send: Send): js.Expression[] {
  const steps: js.Expression[] = []
  const [channel, value] = operandsOf(context, [send.channel, send.value], steps)
  return [
    js.sequence([...steps, channel.code]),
    passAs(context.program, value, elementOf(channel.type)),
  ]
}

export const sendStatement = (context: Context, send: Send): js.Statement =>
  js.statement(context.blocking(js.runtime('send', ...channelAndValue(context, send))))

type Communication = NonNullable<SelectClause['communication']>

const receiveIn = (communication: Exclude<Communication, Send>): Unary =>
  withoutParentheses(
    communication.kind === 'Assignment' ? communication.values[0] : communication.expression,
  ) as Unary

export function selectStatement(context: Context, select: Select): js.Statement {
  const communications = select.clauses.flatMap(({ communication }) => communication ?? [])
  const cases = js.array(
    communications.map((each) =>
      js.array(
        each.kind === 'Send'
          ? channelAndValue(context, each)
          : [codeOf(context, receiveIn(each).operand)],
      ),
    ),
  )
  const hasDefault = communications.length < select.clauses.length
  const choice = context.temporary()
  const choose = hasDefault
    ? js.runtime('trySelect', cases)
    : context.blocking(js.runtime('select', cases))

  function emitClause({ communication, statements }: SelectClause): js.SwitchCase {
    const body: js.Statement[] = []
    if (communication?.kind === 'Assignment') {
      const source = receiveIn(communication)
      const type = elementOf(context.typeOf(source.operand))
      const value = js.member(choice, js.literal(1))
      context.evaluated.set(source, received(context, value, type, source.commaOk))
      body.push(...assignment(context, communication))
    }
    const test = communication ? js.literal(communications.indexOf(communication)) : null
    return js.switchCase(test, [
      js.block([...body, ...emitStatements(context, statements)]),
      js.breaks(),
    ])
  }
  return breakable(context, select, () =>
    js.switchOn(
      js.member(js.assign(choice, choose), js.literal(0)),
      select.clauses.map(emitClause),
    ),
  )
}
