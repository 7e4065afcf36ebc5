// What a running program knows of its types. Identical types are one object.

export type BasicKind = (typeof BASIC_KINDS)[number]
export type Kind =
  BasicKind | 'array' | 'chan' | 'func' | 'interface' | 'map' | 'pointer' | 'slice' | 'struct'

export type Direction = 'both' | 'send' | 'receive'
export type Struct = Record<string, unknown>
/** A function that can block gives a generator in place of its result. */
export type GoFunction = ((...values: unknown[]) => unknown) & { recovers?: boolean }

/** By selector, such as `String() string`. A method that no interface calls is null. */
export type Methods = Record<string, GoFunction | null>

export interface Field {
  readonly name: string
  /** The key of the field in a struct's object. */
  readonly property: string
  readonly type: Type
  readonly tag: string
  readonly isEmbedded: boolean
  /** Empty for an exported field. */
  readonly packagePath: string
}

/** Written by the emitter for each struct type, since a loop over the fields is far slower. */
export interface Layout {
  zero(): Struct
  clone(source: Struct): Struct
  assign(target: Struct, source: Struct): void
}

const BASIC_KINDS = [
  ...(['bool', 'string', 'float32', 'float64', 'int', 'int8', 'int16', 'int32', 'int64'] as const),
  ...(['uint', 'uint8', 'uint16', 'uint32', 'uint64', 'uintptr'] as const),
]

let typeCount = 0

export class Type {
  readonly id = typeCount++
  name = ''
  packagePath = ''
  methods: Methods = {}
  /** For `reflect`, by selector: the type of a method without its receiver, and with it. */
  signatures?: Record<string, [Type, Type]>
  /** Kept by `sizeOf`. */
  size: number | undefined = undefined
  /** The unnamed types that have this one as their element. */
  readonly derived = new Map<string, Type>()

  // Each of these has a meaning for some kinds only.
  underlying: Type = this
  element: Type = this
  key: Type = this
  length = 0
  direction: Direction = 'both'
  fields: readonly Field[] = []
  layout!: Layout
  parameters: readonly Type[] = []
  results: readonly Type[] = []
  isVariadic = false
  selectors: readonly string[] = []

  /** @param text The type as `%T` prints it. */
  constructor(
    public kind: Kind,
    readonly text: string,
  ) {}
}

/** A value of these types is an object that is changed in place, and is its own pointer. */
export const isAggregate = ({ kind }: Type): boolean => kind === 'struct' || kind === 'array'

const create = (kind: Kind, text: string, parts: Partial<Type>): Type =>
  Object.assign(new Type(kind, text), parts)

export const basic = Object.fromEntries(
  BASIC_KINDS.map((kind) => [kind, create(kind, kind, { name: kind })]),
) as Record<BasicKind, Type>

export const emptyInterface = new Type('interface', 'interface {}')

/** A type can refer to itself, so its underlying type comes later, by `define`. */
export const named = (text: string, name: string, packagePath: string): Type =>
  create('struct', text, { name, packagePath })

export function define(type: Type, underlying: Type): Type {
  const { id, text, name, packagePath, methods, derived } = type
  return Object.assign(type, underlying, { id, text, name, packagePath, methods, derived })
}

function derive(kind: Kind, prefix: string, element: Type, parts: Partial<Type> = {}): Type {
  const identity = prefix + (parts.key?.id ?? '')
  let type = element.derived.get(identity)
  if (!type) {
    const isAmbiguous = prefix === 'chan ' && element.text.startsWith('<-')
    const text = prefix + (isAmbiguous ? `(${element.text})` : element.text)
    type = create(kind, text, { element, ...parts })
    element.derived.set(identity, type)
  }
  return type
}

export const CHANNEL_PREFIXES = { both: 'chan ', send: 'chan<- ', receive: '<-chan ' }

export const pointerTo = (element: Type): Type => derive('pointer', '*', element)

export const sliceOf = (element: Type): Type => derive('slice', '[]', element)

export const arrayOf = (element: Type, length: number): Type =>
  derive('array', `[${length}]`, element, { length })

export const mapOf = (key: Type, element: Type): Type =>
  derive('map', `map[${key.text}]`, element, { key })

export const channelOf = (element: Type, direction: Direction): Type =>
  derive('chan', CHANNEL_PREFIXES[direction], element, { direction })

export const functionOf = (
  text: string,
  parameters: Type[],
  results: Type[],
  isVariadic: boolean,
): Type => create('func', text, { parameters, results, isVariadic })

export const interfaceOf = (text: string, selectors: string[]): Type =>
  create('interface', text, { selectors })

type FieldParts = Pick<Field, 'name' | 'type'> & Partial<Field>

export function structOf(text: string, parts: FieldParts[], layout: Layout): Type {
  const fields = parts.map(
    ({ name, type, property = name, tag = '', isEmbedded = false, packagePath = '' }) => ({
      name,
      property,
      type,
      tag,
      isEmbedded,
      packagePath,
    }),
  )
  return create('struct', text, { fields, layout })
}

/** The width of a numeric type, which its name ends with unless it is 64. */
export const bitsOf = ({ kind }: Type): number =>
  kind.endsWith('8') ? 8 : kind.endsWith('16') ? 16 : kind.endsWith('32') ? 32 : 64
