import type { AnyNode } from 'acorn'
import { generate, GENERATOR, type State } from 'astring'

type Print = (node: AnyNode, state: State) => void

const bracketed = (print: unknown): Print =>
  function (this: unknown, node, state) {
    state.write('(')
    ;(print as Print).call(this, node, state)
    state.write(')')
  }

/** astring drops the brackets that `() => ({ a } = b)` and `new (a?.b)()` need. */
const generator = {
  ...GENERATOR,
  AssignmentExpression: bracketed(GENERATOR.AssignmentExpression),
  ChainExpression: bracketed(GENERATOR.ChainExpression),
}

export function print(node: AnyNode): string {
  return generate(node, { generator: generator as typeof GENERATOR })
}
