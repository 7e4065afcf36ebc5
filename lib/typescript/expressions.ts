import type { Node } from '@babel/types'
import type { Draft } from './draft.js'
import type { NodeOf } from './tree.js'

/** `x as T`, `x satisfies T` and `x!` */
export function stripCast(node: Node & { expression: Node }, draft: Draft): void {
  const { expression, end } = node
  const [operator] = draft.find(expression.end, end, 'as', 'satisfies', '!')
  draft.remove({ start: operator.start, end })
  // `a + b as T * c` multiplies the sum.
  if (/^(Binary|Logical|Unary)/.test(expression.type)) bracket(node, draft)
}

/** `<T>x`. The brackets keep `() => <T>{}` an object, and the value of a `return` on its line. */
export function stripAssertion(node: NodeOf<'TSTypeAssertion'>, draft: Draft): void {
  const [close] = draft.find(node.typeAnnotation.end, node.expression.start, '>')
  draft.remove({ start: node.start, end: close.end })
  bracket(node, draft)
}

function bracket(node: Node, draft: Draft): void {
  draft.prepend(node, '(')
  draft.append(node, ')')
}

/** No line may end after `async` or `return`, or before `=>`, so the brackets take in the types. */
export function widenParameters(node: NodeOf<'ArrowFunctionExpression'>, draft: Draft): void {
  const { typeParameters, returnType } = node
  if (typeParameters) {
    draft.remove(draft.tokenAfter(typeParameters))
    draft.replace(typeParameters, '(')
  }
  if (returnType) {
    draft.remove(draft.tokenBefore(returnType))
    draft.append(returnType, ')')
  }
}

/** `this: T`, and the mark of `x?: T` or `let x!: T`. */
export function stripBinding(
  node: NodeOf<'Identifier' | 'ObjectPattern' | 'ArrayPattern'>,
  parent: Node,
  draft: Draft,
): void {
  const isParameter = 'params' in parent && parent.params[0] === node
  if (isParameter && node.type === 'Identifier' && node.name === 'this') draft.removeItem(node)
  else if (node.optional || node.typeAnnotation) {
    const last = draft.tokenBefore(node.typeAnnotation ?? { start: node.end })
    if (/^[?!]$/.test(draft.textOf(last))) draft.remove(last)
  }
}
