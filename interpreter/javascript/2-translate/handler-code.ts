import type { AnyNode, ArrowFunctionExpression, BlockStatement, Identifier } from 'acorn'
import type { Analysis } from '../1-parse/analysis.js'
import { printAs } from './resolve-names.js'

/** `@click="c.save"` means `c.save(event)`. */
export function callLoneFunction(fn: ArrowFunctionExpression): void {
  const [statement, ...rest] = (fn.body as BlockStatement).body
  if (rest.length || statement?.type !== 'ExpressionStatement') return
  const { expression } = statement
  const isChain = expression.type === 'ChainExpression'
  const callee = isChain ? expression.expression : expression
  if (!/^Identifier|^Member|Function/.test(callee.type)) return
  const call = {
    ...statement,
    type: 'CallExpression',
    callee,
    arguments: [{ ...fn.params[1] }],
    optional: isChain,
  }
  Object.assign(statement, {
    expression: isChain ? { ...expression, expression: call } : call,
  })
}

/** Whether a handler names its argument anywhere but in its own list of parameters. */
export function readsArgument(fn: ArrowFunctionExpression, analysis: Analysis): boolean {
  const argument = fn.params[1] as Identifier
  return [...analysis.parents.keys()].some(
    (node) => node !== argument && node.type === 'Identifier' && node.name === argument.name,
  )
}

/** Whether nothing takes the value of an expression, so that nobody else can see it reject. */
function isDiscarded(node: AnyNode, analysis: Analysis): boolean {
  const parent = analysis.parentOf(node)
  if (/^(Logical|Conditional|Sequence|Unary)/.test(parent.type))
    return isDiscarded(parent, analysis)
  return parent.type === 'ExpressionStatement'
}

/** Passes the result of each call through `vg$watch`, so that a promise from it causes a render. */
export function watchCalls(fn: ArrowFunctionExpression, analysis: Analysis): void {
  // A handler without `await` stays synchronous, so that what it throws is reported at once.
  fn.async = false
  for (const [node, parent] of [...analysis.parents]) {
    const awaits = 'await' in node ? node.await : node.type === 'AwaitExpression'
    if (awaits && analysis.enclosing(node, /Function/) === fn) fn.async = true

    if ((node.type === 'ChainExpression' ? node.expression : node).type !== 'CallExpression')
      continue
    // A call in the middle of `a?.b().c` cannot be wrapped without breaking the chain.
    const { object, callee, type } = parent as AnyNode & Record<string, unknown>
    if (object === node || callee === node || type === 'ChainExpression') continue
    const args = [{ ...node }, printAs({ ...node }, String(isDiscarded(node, analysis)))]
    const watch = printAs({ ...node }, 'vg$watch')
    Object.assign(node, { type: 'CallExpression', callee: watch, arguments: args, optional: false })
  }
}
