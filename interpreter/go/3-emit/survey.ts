// What has to be known of a piece of code before any of it is written.
import { forEachChild, withoutParentheses, type Block, type Node } from '../1-parse/nodes.js'
import { builtinNameOf } from '../2-check/statements.js'
import type { Variable } from '../2-check/types/entities.js'
import { coreType } from '../2-check/types/type-sets.js'

interface Survey {
  defers: boolean
  recovers: boolean
  rangesOverFunction: boolean
}

/** The body of a function, without the function literals in it. */
export function surveyOf(body: Block): Survey {
  const survey = { defers: false, recovers: false, rangesOverFunction: false }
  function visit(node: Node): void {
    if (node.kind === 'FunctionLiteral') return
    if (node.kind === 'Defer') survey.defers = true
    else if (node.kind === 'Call' && builtinNameOf(node) === 'recover') survey.recovers = true
    else if (node.kind === 'Range' && coreType(node.subject.type!)?.kind === 'signature') {
      survey.rangesOverFunction = true
    }
    forEachChild(node, visit)
  }
  visit(body)
  return survey
}

function targetsOf(node: Node): readonly (Node | undefined)[] {
  if (node.kind === 'Assignment') return node.targets
  if (node.kind === 'Range') return [node.key, node.value]
  return 'target' in node && node.kind !== 'Branch' ? [node.target] : []
}

export function isAssignedIn(node: Node, variable: Variable): boolean {
  let isAssigned = targetsOf(node).some((target) => {
    const bare = target?.kind === 'Parenthesized' ? withoutParentheses(target) : target
    return bare?.kind === 'Identifier' && bare.entity === variable
  })
  forEachChild(node, (child) => (isAssigned ||= isAssignedIn(child, variable)))
  return isAssigned
}
