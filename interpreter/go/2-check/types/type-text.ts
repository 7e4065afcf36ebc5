/** Types as Go's users write them, for messages. */
import type { Package, Variable } from './entities.js'
import type { Signature, Term, Type } from './types.js'

/** The name to put before a type of that package, or '' for none. */
export type Qualifier = (owner: Package) => string

const byName: Qualifier = (owner) => owner.name

export const termsToString = (terms: readonly Term[], qualify = byName): string =>
  terms.map((term) => (term.hasTilde ? '~' : '') + typeToString(term.type, qualify)).join(' | ')

/** What follows `func`, or the name of a method. */
export function signatureToString(signature: Signature, qualify = byName): string {
  const texts = (list: readonly Variable[]): string[] =>
    list.map(({ type }) => typeToString(type, qualify))
  const parameters = texts(signature.parameters)
  if (signature.isVariadic) parameters.push(parameters.pop()!.replace('[]', '...'))
  const results = texts(signature.results).join(', ')
  return `(${parameters.join(', ')}) ${signature.results.length > 1 ? `(${results})` : results}`.trimEnd()
}

export function typeToString(type: Type, qualify = byName): string {
  const text = (part: Type): string => typeToString(part, qualify)
  switch (type.kind) {
    case 'basic':
      return type.category === 'invalid' ? 'invalid type' : (type.alias ?? type.name)
    case 'typeParameter':
      return type.entity.name
    case 'named': {
      const { name, owner } = type.entity
      const prefix = owner && qualify(owner)
      const typeArguments = type.typeArguments.map(text).join(', ')
      return (prefix ? `${prefix}.` : '') + name + (typeArguments && `[${typeArguments}]`)
    }
    case 'pointer':
      return `*${text(type.element)}`
    case 'array':
      return `[${type.length}]${text(type.element)}`
    case 'slice':
      return `[]${text(type.element)}`
    case 'map':
      return `map[${text(type.key)}]${text(type.element)}`
    case 'channel':
      return `${{ both: 'chan', send: 'chan<-', receive: '<-chan' }[type.direction]} ${text(type.element)}`
    case 'tuple':
      return `(${type.types.map(text).join(', ')})`
    case 'signature':
      return `func${signatureToString(type, qualify)}`
    case 'struct': {
      const fields = type.fields.map(
        ({ name, type, isEmbedded, tag }) =>
          (isEmbedded ? '' : `${name} `) + text(type) + (tag && ` \`${tag}\``),
      )
      return `struct{${fields.join('; ')}}`
    }
    case 'interface': {
      const elements = [
        ...type.embedded.map((union) => termsToString(union, qualify)),
        ...type.ownMethods.map((method) => method.name + signatureToString(method.type, qualify)),
      ]
      return elements.length ? `interface{${elements.join('; ')}}` : 'any'
    }
  }
}
