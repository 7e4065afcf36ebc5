// Types as text: as `%T` prints them, and as keys that are equal exactly for identical types.
import { isExported, type Field, type Func } from '../2-check/types/entities.js'
import { typeSetOf } from '../2-check/types/type-sets.js'
import type { Named, Signature, Type } from '../2-check/types/types.js'
import { CHANNEL_PREFIXES } from '../runtime/types.js'
import { fromUnicode } from '../runtime/strings.js'

/** Go qualifies a name by its package's name, but in a type argument by the package's path. */
type Style = 'text' | 'argument' | 'identity'

const braced = (keyword: string, parts: string[]): string =>
  parts.length > 0 ? `${keyword} { ${parts.join('; ')} }` : `${keyword} {}`

export class TypeNames {
  readonly #identities = new WeakMap<Type, string>()
  readonly #nameCounts = new Map<string, number>()

  text(type: Type): string {
    return this.#write(type, 'text')
  }

  identity(type: Type): string {
    let identity = this.#identities.get(type)
    if (identity === undefined) {
      identity = type.kind === 'named' ? this.#uniqueName(type) : this.#write(type, 'identity')
      this.#identities.set(type, identity)
    }
    return identity
  }

  /** Equal for types that differ only in their struct tags, which a conversion ignores. */
  identityWithoutTags(type: Type): string {
    return this.identity(type).replace(/ "(?:[^"\\]|\\.)*"/g, '')
  }

  /** The key of a method in the table of a type, such as `String() string`. */
  selector(method: Func): string {
    return this.#method(method, 'identity')
  }

  /** `Name`, or `Name[arguments]`. */
  ownName({ entity, outerArguments, typeArguments }: Named): string {
    const lists = [outerArguments, typeArguments]
      .map((types) => types.map((type) => this.#write(type, 'argument')).join())
      .filter(Boolean)
    return fromUnicode(entity.name) + (lists.length > 0 ? `[${lists.join(';')}]` : '')
  }

  #uniqueName({ entity }: Named): string {
    const name = entity.owner ? `${entity.owner.name}.${entity.name}` : entity.name
    const count = (this.#nameCounts.get(name) ?? 0) + 1
    this.#nameCounts.set(name, count)
    return count > 1 ? `${name}#${count}` : name
  }

  #part(type: Type, style: Style): string {
    return style === 'identity' ? this.identity(type) : this.#write(type, style)
  }

  #write(type: Type, style: Style): string {
    switch (type.kind) {
      case 'basic':
        return type.name
      case 'named': {
        const owner = type.entity.owner?.[style === 'text' ? 'name' : 'path']
        return (owner ? `${fromUnicode(owner)}.` : '') + this.ownName(type)
      }
      case 'pointer':
        return `*${this.#part(type.element, style)}`
      case 'slice':
        return `[]${this.#part(type.element, style)}`
      case 'array':
        return `[${type.length}]${this.#part(type.element, style)}`
      case 'map':
        return `map[${this.#part(type.key, style)}]${this.#part(type.element, style)}`
      case 'channel': {
        const element = this.#part(type.element, style)
        const isAmbiguous = type.direction === 'both' && element.startsWith('<-')
        return CHANNEL_PREFIXES[type.direction] + (isAmbiguous ? `(${element})` : element)
      }
      case 'signature':
        return `func${this.#signature(type, style)}`
      case 'struct':
        return braced(
          'struct',
          type.fields.map((field) => this.#field(field, style)),
        )
      case 'interface':
        return braced(
          'interface',
          typeSetOf(type).methods.map((each) => this.#method(each, style)),
        )
      default:
        throw new Error(`No value has a type of the kind ${type.kind}.`)
    }
  }

  #signature({ parameters, results, isVariadic }: Signature, style: Style): string {
    const inputs = parameters.map(({ type }) => this.#part(type, style))
    if (isVariadic) inputs.push(inputs.pop()!.replace('[]', '...'))
    const outputs = results.map(({ type }) => this.#part(type, style)).join(', ')
    return `(${inputs.join(', ')})${results.length > 1 ? ` (${outputs})` : outputs && ` ${outputs}`}`
  }

  #field({ name, id, type, isEmbedded, tag }: Field, style: Style): string {
    const written = isEmbedded ? '' : `${fromUnicode(name)} `
    const label = style === 'identity' ? `${id}${isEmbedded ? '=' : ':'}` : written
    return label + this.#part(type, style) + (tag && ` ${JSON.stringify(tag)}`)
  }

  #method({ name, owner, type }: Func, style: Style): string {
    const qualifier = isExported(name) ? '' : `${style === 'text' ? owner?.name : owner?.path}.`
    return fromUnicode(qualifier + name) + this.#signature(type, style)
  }
}
