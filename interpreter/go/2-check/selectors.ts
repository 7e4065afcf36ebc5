/** `package.Name`, fields, method values and method expressions. */
import { closest } from '../../errors/suggest.js'
import type { Selector } from '../1-parse/nodes.js'
import { GENERATED } from '../errors/components.js'
import { isPointerToInterface } from './advice.js'
import { checkAnything, requireValue } from './expressions.js'
import { noteReference, reportUndefined, useEntity } from './identifiers.js'
import { markAddressed, operandOf, valueOf, type Operand } from './operands.js'
import type { Scope } from './scope.js'
import { requireType } from './type-expressions.js'
import { isExported, Variable, type PackageName } from './types/entities.js'
import { allMembers, lookup, needsAddress, type Selection } from './types/lookup.js'
import { isInterface, isInvalid } from './types/predicates.js'
import { INVALID, underlying, type Type } from './types/types.js'

export function checkSelector(scope: Scope, node: Selector): Operand | undefined {
  if (node.operand.kind === 'Identifier') {
    const entity = scope.find(node.operand.name)
    if (!entity) return reportUndefined(scope, node.operand, true)
    if (entity.kind === 'package')
      return checkQualified(scope, node, (node.operand.entity = entity))
  }
  const operand = checkAnything(scope, node.operand)
  if (operand?.mode === 'type')
    return checkMethodExpression(scope, node, requireType(scope, operand))
  if (!operand || !requireValue(scope, operand)) return undefined

  const selection = select(scope, node, operand.type)
  if (!selection) return undefined
  const { member, isIndirect } = selection
  const isAddressable = isIndirect || operand.mode === 'variable'
  if (member.kind === 'field')
    return operandOf(node, isAddressable ? 'variable' : 'value', member.type)
  if (needsAddress(selection)) {
    if (!isAddressable)
      return scope.report(
        'go-not-addressable',
        node,
        operand.node,
        `The method ${member.name} has a pointer receiver`,
      )
    markAddressed(node.operand)
  }
  return valueOf(node, member.type)
}

function checkQualified(
  scope: Scope,
  node: Selector,
  packageName: PackageName,
): Operand | undefined {
  const { member } = node
  const members = packageName.imported?.members
  packageName.isUsed = true
  if (!members) return undefined
  const entity = members.get(member.name)
  if (!entity || !isExported(member.name)) {
    const guess = closest(member.name, [...members.keys()].filter(isExported))
    if (entity && !guess) return scope.report('go-unexported', member, node, packageName.name)
    const code = packageName.imported!.isTrusted ? 'go-not-in-library' : 'go-undefined'
    return scope.report(code, member, node, guess && `${packageName.name}.${guess}`)
  }
  const operand = useEntity(scope, member, entity)
  if (!operand) return undefined
  member.mode = operand.mode
  member.type = operand.type
  member.value = operand.value
  return { ...operand, node }
}

function checkMethodExpression(scope: Scope, node: Selector, type: Type): Operand | undefined {
  const selection = select(scope, node, type)
  if (!selection) return undefined
  const { member } = selection
  if (member.kind === 'field')
    return scope.report('go-not-a-value', node, node, 'selects a field from a type')
  if (needsAddress(selection)) {
    return scope.report(
      'go-undefined',
      node.member,
      node,
      `(*${scope.describe(type)}).${member.name}`,
    )
  }
  const receiver = new Variable('', scope.owner, undefined, type)
  return valueOf(node, { ...member.type, parameters: [receiver, ...member.type.parameters] })
}

function select(scope: Scope, node: Selector, type: Type): Selection | undefined {
  const selection = lookup(type, node.member.name, scope.owner)
  if (selection === 'ambiguous')
    return scope.report('go-ambiguous', node.member, node, node.member.name)
  if (!selection) return reportMissingMember(scope, node.member, type, 'field or method')
  const { member } = selection
  if (member.kind === 'function') noteReference(scope, member.origin)
  node.selection = selection
  return member.type === INVALID ? undefined : selection
}

export function reportMissingMember(
  scope: Scope,
  node: Selector['member'],
  type: Type,
  sort: string,
): undefined {
  const { name } = node
  const members = allMembers(type)
  if (
    members.some((member) => member.kind === 'field' && member.isEmbedded && isInvalid(member.type))
  )
    return
  const visible = members.filter(
    (member) => isExported(member.name) || member.owner === scope.owner,
  )
  const guess = closest(
    name,
    visible.map((member) => member.name).filter((each) => each !== name),
  )
  const hidden = members.find((member) => member.name === name && !visible.includes(member))
  if (hidden && !guess) return scope.report('go-unexported', node, name, hidden.owner!.name)
  return scope.report('go-no-member', node, type, sort, name, guess, adviseMember(type, name))
}

function adviseMember(type: Type, name: string): string {
  if (isPointerToInterface(type))
    return 'A pointer to an interface has no methods: put * before it, or use the interface itself.'
  const base = type.kind === 'pointer' ? type.element : type
  if (base.kind === 'named' && base.entity.site?.source.name.endsWith(GENERATED))
    return `Nothing declares ${base.entity.name}, so it is generated. Write type ${base.entity.name} struct { … }.`
  const owner = base.kind === 'named' ? base.entity.owner : undefined
  if (owner?.isTrusted && base.kind === 'named' && base.entity.name === 'DOMEvent')
    return `Read the browser's event as in event.PropString("target", "value"), or take event.JSEvent().`
  // Of the library's interfaces, only `reflect.Type` lacks methods that it has in Go.
  if (owner?.isTrusted && (!isInterface(base) || owner.path === 'reflect')) {
    return 'If Go has it, it is not supported: see docs/go.md.'
  }
  if (isInterface(type)) return 'Assert the type that has it first.'
  if (type.kind === 'typeParameter')
    return 'A type parameter has only the methods of its constraint.'
  if (underlying(type).kind === 'struct' || type.kind === 'pointer') return ''
  if (/^(length|len|size|count)$/i.test(name)) return 'Use len(…).'
  return /^(push|append|add)$/i.test(name) && underlying(type).kind === 'slice'
    ? 'Write list = append(list, item).'
    : ''
}
