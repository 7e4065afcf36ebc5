import type { Node } from '@babel/types'
import type { Draft } from './draft.js'
import { declareObject, mergedWith } from './merging.js'
import { namesUsedIn, type NodeOf } from './tree.js'

/** Given an enum's object, this gives the function that adds a member to it. */
const MEMBER_ADDER =
  '((object,last=-1)=>(name,value=last+1)=>{' +
  'object[name]=last=value;if(typeof value!=="string")object[value]=name;return value})'

const nameOf = ({ id }: NodeOf<'TSEnumMember'>): string =>
  id.type === 'Identifier' ? id.name : id.value

/** `enum E { A, B = A + 2 }` becomes `((add) => { const A = add("A"); add("B", A + 2) })(…)`. */
export function translateEnum(
  node: NodeOf<'TSEnumDeclaration'>,
  ancestors: readonly Node[],
  draft: Draft,
): void {
  const { id, members, start, end } = node
  const used = new Set(
    members.flatMap(({ initializer }) => (initializer ? namesUsedIn(initializer) : [])),
  )
  const inherited = mergedWith(node, ancestors)
    .flatMap((other) => (other !== node && other.type === 'TSEnumDeclaration' ? other.members : []))
    .map(nameOf)
    .filter((name) => used.has(name))

  for (const member of members) {
    const name = nameOf(member)
    const add = `${used.has(name) ? `const ${name}=` : ''}ts$add(${JSON.stringify(name)},`
    const next = draft.tokenAfter(member)
    draft.replace(member.id, add)
    if (member.initializer) draft.remove(draft.tokenAfter(member.id))
    draft.append(member, ');')
    if (draft.textOf(next) === ',') draft.remove(next)
  }
  const declaration = declareObject(node, ancestors, draft)
  draft.replace({ start, end: id.end }, `${declaration}((ts$add,{${inherited}})=>`)
  draft.append({ end }, `)(${MEMBER_ADDER}(${id.name}),${id.name});`)
}
