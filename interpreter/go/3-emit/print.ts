import { generate, GENERATOR } from 'astring'
import type * as js from './estree.js'
import { Positions, type Mark, type Origin } from './positions.js'

type Print = (this: unknown, node: { origin?: Origin }, state: { output: string }) => void

/** Prints a function, and notes where each of its located nodes starts and ends. */
export function print(node: js.FunctionExpression, scriptName: string): Positions {
  const marks: Mark[] = []
  let current: Origin | undefined
  const marking = (printNode: Print): Print =>
    function (node, state) {
      if (!node.origin) return printNode.call(this, node, state)
      const outer = current
      marks.push({ offset: state.output.length, origin: (current = node.origin) })
      printNode.call(this, node, state)
      marks.push({ offset: state.output.length, origin: (current = outer) })
    }
  const generator = Object.fromEntries(
    Object.entries(GENERATOR).map(([type, printNode]) => [
      type,
      /(Statement|Declaration|Expression)$/.test(type) ? marking(printNode as Print) : printNode,
    ]),
  ) as typeof GENERATOR
  // As a statement it is put in brackets, so the text serves both `eval` and `export default`.
  const code = generate({ type: 'ExpressionStatement', expression: node } as js.Statement, {
    generator,
  })
  return new Positions(code, scriptName, marks)
}
