import type { AnyNode, ArrowFunctionExpression, Identifier } from 'acorn'
import type { Code } from '../../1-read/code.js'
import type { Site } from '../../errors/source-file.js'
import { fault } from '../../errors/vugu-error.js'
import type { Analysis } from '../1-parse/analysis.js'

/** The variables in scope at a place in the template. It mirrors the `Scope` of a build. */
export interface Variables {
  readonly names: readonly string[]
  readonly parent?: Variables
}

export interface NameUse {
  readonly name: string
  readonly site: Site
  /** Whether it is used the way a built-in is: `confirm(…)`, `Math.max`. */
  readonly looksGlobal?: boolean
}

/** The names that could not be settled at compile time, kept to explain mistakes. */
export interface OpenNames {
  readonly globals: NameUse[]
  /** The `x` of each `c.x`. */
  readonly members: NameUse[]
}

const COMPONENT = 'vg$.c'

/** A module has no `arguments`, but the function around a file's code has. This name is never declared. */
export const NO_ARGUMENTS = 'vg$arguments'

const BUILT_IN = new Map([
  ['c', COMPONENT],
  ['comp', COMPONENT],
  ['data', 'vg$.owner.data'],
  ['len', 'vg$rt.len'],
  ['nil', 'null'],
  ['vugu', 'vugu'],
  ['fmt', 'fmt'],
  ['log', 'log'],
  ['undefined', 'undefined'],
  ['arguments', NO_ARGUMENTS],
])

export function readVariable(name: string, variables?: Variables): string | undefined {
  for (let path = 'vg$'; variables; variables = variables.parent, path += '.parent') {
    const index = variables.names.lastIndexOf(name)
    if (index >= 0) return `${path}.values[${index}]`
  }
}

/** A variable that is kept in an object must not be called as a method of that object. */
export function withoutThis(read: string): string {
  return /[.[]/.test(read) ? `(0,${read})` : read
}

/** astring prints the name of an identifier as it is, so any code can stand in one. */
export function printAs(node: AnyNode, name: string): Identifier {
  return Object.assign(node, { type: 'Identifier', name }) as Identifier
}

function isAssigned(node: AnyNode, analysis: Analysis): boolean {
  const parent = analysis.parentOf(node)
  if (parent.value === node) return analysis.parentOf(parent).type === 'ObjectPattern'
  if (/Assignment|^For/.test(parent.type)) return parent.left === node
  return /Update|Pattern|Rest/.test(parent.type)
}

/** Whether the value of a member expression is handed on, rather than called, entered or assigned. */
function isPassed(member: AnyNode, analysis: Analysis): boolean {
  const parent = analysis.parentOf(member)
  if ([parent.callee, parent.tag, parent.object].includes(member)) return false
  if (parent.type === 'ChainExpression') return isPassed(parent, analysis)
  return parent.type !== 'UnaryExpression' && !isAssigned(member, analysis)
}

function rejectForeignSyntax(node: AnyNode, code: Code, analysis: Analysis): void {
  if (node.type === 'ThisExpression' && !analysis.enclosing(node, /^(Function|Class)/)) {
    throw fault('bad-expression', code.at(node.start), 'In markup the component is c, not this')
  }
  if (node.type !== 'SequenceExpression') return
  const assignment = node.expressions.findIndex(({ type }) => !/Identifier|Member/.test(type))
  if (assignment > 0 && node.expressions[assignment].type === 'AssignmentExpression') {
    throw fault('go-syntax', code.at(node.start), 'a, b = …', 'a = …, or [a, b] = …')
  }
}

/** Rewrites each free name of a function into code that reads it from where it lives. */
export function resolveNames(
  fn: ArrowFunctionExpression,
  code: Code,
  analysis: Analysis,
  variables: Variables | undefined,
  scriptNames: ReadonlyMap<string, string>,
): OpenNames {
  const open: OpenNames = { globals: [], members: [] }
  const free = analysis.freeNames()

  for (const node of analysis.parents.keys()) {
    rejectForeignSyntax(node, code, analysis)
    if (node.type === 'Property') node.shorthand = false
    if (node.type === 'MetaProperty' && node.meta.name === 'import') printAs(node, 'vg$rt.meta')
    if (node.type === 'ImportExpression') {
      const callee = printAs({ ...fn }, 'vg$rt.import')
      const args = node.options ? [node.source, node.options] : [node.source]
      Object.assign(node, { type: 'CallExpression', callee, arguments: args })
    }
  }

  for (const id of free) {
    const { name } = id
    const parent = analysis.parentOf(id)
    const declared = readVariable(name, variables) ?? (name === 'c' ? null : scriptNames.get(name))
    const read = declared ?? BUILT_IN.get(name)
    if (!read) {
      const looksGlobal = parent.callee === id || (parent.object === id && /^[A-Z]/.test(name))
      if (parent.operator !== 'typeof')
        open.globals.push({ name, site: code.at(id.start), looksGlobal })
      continue
    }
    if (!declared && isAssigned(id, analysis))
      throw fault('bad-expression', code.at(id.start), `${name} cannot be assigned`)
    id.name = analysis.isCalled(id) ? withoutThis(read) : read

    const isComponent = read === COMPONENT || read === BUILT_IN.get('data')
    if (!isComponent || parent.type !== 'MemberExpression' || parent.computed) continue
    const member = (parent.property as Identifier).name
    if (read === COMPONENT)
      open.members.push({ name: member, site: code.at(parent.property.start) })
    if (isPassed(parent, analysis))
      printAs(parent, `vg$rt.bound(${read}.${member},${read},"${member}")`)
  }
  return open
}
