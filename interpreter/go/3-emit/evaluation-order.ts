// Go's compiler makes the calls of an expression first, and reads its variables after them. The
// specification leaves that open, but programs count on it: `return v, json.Unmarshal(data, &v)`.
import { forEachChild, type Expression, type Node } from '../1-parse/nodes.js'
import { builtinNameOf } from '../2-check/statements.js'
import type { Context } from './context.js'
import * as js from './estree.js'
import { operandOf } from './expressions.js'

const WITHOUT_EFFECT = new Set(['len', 'cap', 'min', 'max'])

function isCall(node: Node): boolean {
  if (node.kind === 'Unary') return node.operator === '<-'
  if (node.kind !== 'Call') return false
  return node.callee.mode !== 'type' && !WITHOUT_EFFECT.has(builtinNameOf(node) ?? '')
}

/** The specification has these happen from left to right, with an effect or without. */
function keepsItsTurn(node: Node): boolean {
  if (node.kind === 'Binary') return node.operator === '&&' || node.operator === '||'
  return node.kind === 'Call' ? node.callee.mode !== 'type' : isCall(node)
}

const isOpaque = (node: Node): boolean =>
  node.kind === 'FunctionLiteral' ||
  ('mode' in node && (node.mode === 'constant' || node.mode === 'type'))

export function hasCall(node: Node): boolean {
  if (isOpaque(node)) return false
  let found = isCall(node)
  forEachChild(node, (child) => (found ||= hasCall(child)))
  return found
}

/** Whether a call could change what the node gives, or the node could panic before the call. */
function readsMemory(node: Node): boolean {
  if (node.kind === 'Identifier') {
    const { entity } = node
    if (entity?.kind !== 'variable') return false
    return entity.isPackageLevel || entity.isAddressed || (entity.isCaptured && entity.isReassigned)
  }
  if (node.kind === 'Selector') return node.selection !== undefined
  return node.kind === 'Index' || (node.kind === 'Unary' && node.operator === '*')
}

/**
 * Adds the calls in `expressions` to `steps`, if something is read before one of them.
 * @param always For expressions that will not be written in the order of the source.
 */
export function makeCallsFirst(
  context: Context,
  expressions: readonly Expression[],
  steps: js.Expression[],
  always = false,
): void {
  const calls: Expression[] = []
  let hasRead = always
  let neededCount = 0
  function visit(node: Node): void {
    if (isOpaque(node) || context.evaluated.has(node as Expression)) return
    if (keepsItsTurn(node)) {
      calls.push(node as Expression)
      if (hasRead && hasCall(node)) neededCount = calls.length
    } else {
      forEachChild(node, visit)
      hasRead ||= readsMemory(node)
    }
  }
  expressions.forEach(visit)
  for (const call of calls.slice(0, neededCount)) {
    const operand = operandOf(context, call)
    context.evaluated.set(call, { ...operand, code: context.save(operand.code, steps) })
  }
}
