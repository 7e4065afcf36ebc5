/** The predeclared identifiers. */
import { BASIC_TYPES, STRING, UNTYPED_BOOL } from './basic.js'
import { Builtin, Func, NamedConstant, TypeName, Variable, type Entity } from './entities.js'
import { Named, type Interface } from './types.js'

export const BUILTIN_FUNCTIONS = [
  ...(['append', 'cap', 'clear', 'close', 'copy', 'delete', 'len', 'make'] as const),
  ...(['max', 'min', 'new', 'panic', 'print', 'println', 'recover'] as const),
]

function interfaceOf(methods: Func[], needsComparable = false): Interface {
  const typeSet = { methods, terms: undefined, needsComparable }
  return { kind: 'interface', ownMethods: methods, embedded: [], typeSet }
}

function define(name: string, type: Interface): Named {
  const named = new Named(new TypeName(name))
  named.entity.type = named
  named.underlying = type
  return named
}

function truth(value: boolean): NamedConstant {
  const constant = new NamedConstant(String(value), undefined, undefined, UNTYPED_BOOL)
  constant.value = value
  return constant
}

const errorMethod = new Func('Error', undefined, undefined, {
  kind: 'signature',
  typeParameters: [],
  parameters: [],
  results: [new Variable('', undefined, undefined, STRING)],
  isVariadic: false,
})

export const ANY = interfaceOf([])
const ERROR = define('error', interfaceOf([errorMethod]))
const COMPARABLE = define('comparable', interfaceOf([], true))

export const UNIVERSE: ReadonlyMap<string, Entity> = new Map(
  [
    ...BASIC_TYPES.map((type) => new TypeName(type.alias ?? type.name, undefined, undefined, type)),
    new TypeName('any', undefined, undefined, ANY),
    ERROR.entity,
    COMPARABLE.entity,
    truth(true),
    truth(false),
    ...[...BUILTIN_FUNCTIONS, 'nil', 'iota'].map((name) => new Builtin(name)),
  ].map((entity) => [entity.name, entity]),
)
