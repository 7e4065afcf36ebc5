import type { AnyNode, Class } from 'acorn'
import { Analysis } from '../1-parse/analysis.js'
import type { Script } from '../2-translate/script.js'

export interface ClassMembers {
  /** What the class declares or assigns to `this`. */
  readonly fields: Set<string>
  readonly methods: Set<string>
  /** The methods that are setters. */
  readonly setters: Set<string>
}

const isClass = (node: AnyNode | undefined): node is AnyNode & Class =>
  node?.type === 'ClassDeclaration' || node?.type === 'ClassExpression'

/** Whether a script gives its file a component class, declared there or not. */
export const hasComponentClass = (script: Script, className: string): boolean =>
  script.exports.has('default') || script.names.has(className)

/** The class of a file's component and then its bases, as far as its script declares them. */
export function componentClasses(script: Script, className: string): (AnyNode & Class)[] {
  const exported = script.program.body.find((node) => node.type === 'ExportDefaultDeclaration')
  let node: AnyNode | undefined = exported?.declaration
  if (!isClass(node)) node = script.declarationOf(script.exports.get('default') ?? className)

  const classes: (AnyNode & Class)[] = []
  while (isClass(node) && !classes.includes(node)) {
    classes.push(node)
    const base = node.superClass
    node = base?.type === 'Identifier' ? script.declarationOf(base.name) : undefined
  }
  return classes
}

/** The members of a file's component, if its script shows them all. */
export function componentMembers(script: Script, className: string): ClassMembers | undefined {
  const classes = componentClasses(script, className)
  if (!classes.length || classes.at(-1)!.superClass) return undefined
  const members: ClassMembers = { fields: new Set(), methods: new Set(), setters: new Set() }
  for (const node of classes) addMembers(node, members)
  return members
}

function addMembers(node: AnyNode & Class, { fields, methods, setters }: ClassMembers): void {
  for (const member of node.body.body) {
    if (member.type === 'StaticBlock' || member.static || member.computed) continue
    if (member.key.type !== 'Identifier') continue
    const names = member.type === 'PropertyDefinition' ? fields : methods
    names.add(member.key.name)
    if (member.type === 'MethodDefinition' && member.kind === 'set') setters.add(member.key.name)
  }
  for (const inner of new Analysis(node).parents.keys()) {
    if (inner.type !== 'AssignmentExpression' || inner.left.type !== 'MemberExpression') continue
    const { object, property, computed } = inner.left
    if (object.type === 'ThisExpression' && property.type === 'Identifier' && !computed) {
      fields.add(property.name)
    }
  }
}
