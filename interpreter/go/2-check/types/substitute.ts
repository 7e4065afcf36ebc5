/** Puts type arguments in the place of type parameters. */
import { goFault } from '../../errors/fault.js'
import { Func, Variable } from './entities.js'
import { hashOf, identical, pairwise } from './identity.js'
import { hasTooManyParts, SIZE_LIMIT } from './parts.js'
import { Named, underlying, type Signature, type Type, type TypeParameter } from './types.js'

export type Bindings = ReadonlyMap<TypeParameter, Type>

/** A few lines can ask for twice as many instances each. */
const MOST_INSTANCES = 10_000

export const bindings = (
  parameters: readonly TypeParameter[],
  typeArguments: readonly Type[],
): Map<TypeParameter, Type> =>
  new Map(parameters.map((parameter, index) => [parameter, typeArguments[index]]))

/** The one instance of `origin` that has these arguments. It is filled in only when it is read. */
export function instantiate(
  origin: Named,
  typeArguments: readonly Type[],
  outerArguments = origin.outerArguments,
): Named {
  const all = [...outerArguments, ...typeArguments]
  const hash = all.map(hashOf).join()
  const instances = (origin.instances ??= new Map<string, Named[]>())
  const similar = instances.get(hash) ?? []
  const known = similar.find((other) =>
    pairwise(all, [...other.outerArguments, ...other.typeArguments], identical),
  )
  if (known) return known
  const { site } = origin.entity
  if (all.some(hasTooManyParts)) throw goFault('go-limit', site, SIZE_LIMIT)
  if (instances.size >= MOST_INSTANCES)
    throw goFault('go-limit', site, `A type may have ${MOST_INSTANCES} instances`)

  const instance = new Named(origin.entity, outerArguments, typeArguments, origin)
  const parameters = [...(origin.outerArguments as TypeParameter[]), ...origin.typeParameters]
  instance.findUnderlying = () =>
    origin.isComplete
      ? underlying(substitute(origin.underlying, bindings(parameters, all)))
      : undefined
  similar.push(instance)
  instances.set(hash, similar)
  return instance
}

/** A method that is declared on `type`, with the type arguments in its signature. */
export function declaredMethod(type: Named, id: string): Func | undefined {
  const known = type.methods.get(id)
  const declared = type.origin.methods.get(id)
  if (known || !declared) return known
  const method = copyMethod(declared)
  method.resolve = () => {
    const signature = declared.type
    method.resolve = undefined
    const parameters = declared.receiverTypeParameters.slice(0, type.typeArguments.length)
    method.type = substitute(signature, bindings(parameters, type.typeArguments)) as Signature
  }
  type.methods.set(id, method)
  return method
}

function copyMethod(method: Func, type?: Type): Func {
  const copy = new Func(method.name, method.owner, method.site, type)
  copy.origin = method.origin
  copy.hasPointerReceiver = method.hasPointerReceiver
  return copy
}

/** Gives `type` itself if nothing in it changes. */
export function substitute(type: Type, bound: Bindings): Type {
  if (type.kind === 'typeParameter') return bound.get(type) ?? type
  if (type.kind === 'basic' || !bound.size) return type

  let hasChanged = false
  const replace = (part: Type): Type => {
    const replaced = substitute(part, bound)
    hasChanged ||= replaced !== part
    return replaced
  }
  if (type.kind === 'named') {
    const typeArguments = type.typeArguments.map(replace)
    const outerArguments = type.outerArguments.map(replace)
    return hasChanged ? instantiate(type.origin, typeArguments, outerArguments) : type
  }
  const rebuilt = rebuild(type, replace)
  return hasChanged ? rebuilt : type
}

function rebuild(
  type: Exclude<Type, { kind: 'named' | 'basic' | 'typeParameter' }>,
  replace: (part: Type) => Type,
): Type {
  const copyVariable = ({ name, owner, site, type }: Variable): Variable =>
    new Variable(name, owner, site, replace(type))
  switch (type.kind) {
    case 'map':
      return { kind: 'map', key: replace(type.key), element: replace(type.element) }
    case 'tuple':
      return { kind: 'tuple', types: type.types.map(replace) }
    case 'struct':
      return {
        kind: 'struct',
        fields: type.fields.map((field) => ({ ...field, type: replace(field.type) })),
      }
    case 'signature':
      return {
        kind: 'signature',
        typeParameters: [],
        parameters: type.parameters.map(copyVariable),
        results: type.results.map(copyVariable),
        isVariadic: type.isVariadic,
      }
    case 'interface':
      return {
        kind: 'interface',
        ownMethods: type.ownMethods.map((method) => copyMethod(method, replace(method.type))),
        embedded: type.embedded.map((union) =>
          union.map(({ type, hasTilde }) => ({ type: replace(type), hasTilde })),
        ),
      }
    case 'array':
      return { kind: 'array', length: type.length, element: replace(type.element) }
    case 'channel':
      return { kind: 'channel', direction: type.direction, element: replace(type.element) }
    default:
      return { kind: type.kind, element: replace(type.element) }
  }
}
