// The statements that the attributes of a component's tag stand for.
import type { Code } from '../../../1-read/code.js'
import type { Attribute } from '../../../2-compile/tag.js'
import { loosely } from '../../../3-run/components/fields.js'
import type { Named, NamedSlot } from '../../../3-run/components/inputs.js'
import { closest } from '../../../errors/suggest.js'
import type {
  Assignment,
  Call,
  Expression,
  FunctionLiteral,
  Literal,
  Statement,
} from '../../1-parse/nodes.js'
import { parseExpressionSnippet } from '../../1-parse/parse.js'
import { toBytes } from '../../1-parse/utf8.js'
import type { Scope } from '../../2-check/scope.js'
import { isAssignable } from '../../2-check/types/assignability.js'
import { isExported, type Field, type Package } from '../../2-check/types/entities.js'
import { allMembers, lookup } from '../../2-check/types/lookup.js'
import { isBoolean, isNumeric, isString } from '../../2-check/types/predicates.js'
import { underlying, type Pointer, type Type } from '../../2-check/types/types.js'
import { toUnicode } from '../../runtime/strings.js'
import type { MarkupUnit } from './markup-unit.js'
import { madeUp, nameAt } from './piece.js'

/** No Go can spell this. */
export const COMPONENT = 'the component'

/** An attribute, which has one of the three. */
export interface Written extends Named {
  readonly text?: Literal
  readonly value?: Expression
  readonly statements?: readonly Statement[]
}

export const matchLoosely = (name: string, names: Iterable<string>): string | undefined =>
  [...names].sort().find((other) => loosely(other) === loosely(name))

const stringAt = (text: string, start: number, end: number): Literal => ({
  kind: 'Literal',
  form: 'string',
  text: toBytes(text),
  start,
  end,
})

/** An attribute's name and its text, as Go's strings. */
export const nameLiteral = ({ name, site }: Named): Literal =>
  stringAt(name, site.offset, site.offset + name.length)
export const textLiteral = ({ written }: Attribute, code: Code): Literal =>
  stringAt(code.text, written.valueStart - Number(Boolean(written.value)), written.end)

function fieldAt(name: string, { site }: Named): Expression {
  const { offset } = site
  const member = { ...nameAt(name, offset), end: offset + name.length }
  return {
    kind: 'Selector',
    start: offset,
    end: member.end,
    operand: nameAt(COMPONENT, offset),
    member,
  }
}

function assignment(target: Expression, value: Expression): Assignment {
  const { start, end } = target
  return { kind: 'Assignment', start, end, declares: false, targets: [target], values: [value] }
}

/** Bound values by name, then texts, then events: Vugu's order. */
const rankOf = ({ value, text }: Written): number => (value ? 0 : text === undefined ? 2 : 1)
const inOrder = (a: Written, b: Written): number =>
  rankOf(a) - rankOf(b) || (a.value ? (a.name < b.name ? -1 : 1) : 0)

export class FieldAssignments {
  readonly #fields: Field[]

  /** @param type `*T`, whose package is `owner`, and is called `qualifier` in the file unless it is its own. */
  constructor(
    readonly unit: MarkupUnit,
    readonly type: Type,
    readonly qualifier: string | undefined,
    readonly owner: Package,
  ) {
    this.#fields = allMembers(type).filter((member) => member.kind === 'field')
  }

  hasEvent(name: string): boolean {
    return this.owner.members.has(`${this.#fieldNameOf(name)}Func`)
  }

  statements(scope: Scope, written: readonly Written[]): Statement[] {
    let hasAttrMap = false
    return written.toSorted(inOrder).flatMap((each): Statement[] => {
      const name = this.#fieldNameOf(each.name)
      if (each.statements) return this.#event(scope, name!, each)
      if (name && each.text && this.#refusesText(name))
        return (
          scope.report(
            'go-needs-colon',
            each.text,
            each.name,
            toUnicode(each.text.text) || 'true',
          ) ?? []
        )
      if (name) return [assignment(fieldAt(name, each), each.value ?? this.#constant(name, each))]
      if (!this.#field(scope, 'AttrMap')) {
        const guess = closest(each.name, this.#exportedNames)
        return (
          scope.report(
            'go-no-attr-map',
            { start: each.site.offset },
            each.name,
            this.#struct,
            guess,
          ) ?? []
        )
      }
      const map = (): Expression => fieldAt('AttrMap', each)
      const { start, end } = map()
      const entry: Expression = {
        kind: 'Index',
        start,
        end,
        operand: map(),
        indices: [nameLiteral(each)],
      }
      const made = hasAttrMap
        ? []
        : [assignment(map(), parseExpressionSnippet(madeUp('map[string]interface{}{}', each.site)))]
      hasAttrMap = true
      return [...made, assignment(entry, each.value ?? each.text!)]
    })
  }

  checkSlot(scope: Scope, { name, site, kind }: NamedSlot): void {
    const field = this.#field(scope, name)
    const type = field && underlying(field.type)
    const isMap = type?.kind === 'map' && isString(type.key)
    const holder = kind === 'keyed' ? isMap && type.element : field?.type
    if (holder && isAssignable(this.unit.library('Builder').type, holder)) return
    const wanted = kind === 'keyed' ? 'map[string]vugu.Builder' : 'vugu.Builder'
    scope.report('go-bad-slot', { start: site.offset }, name, this.#struct, wanted)
  }

  get #struct(): Type {
    return (this.type as Pointer).element
  }

  get #exportedNames(): string[] {
    return this.#fields.map(({ name }) => name).filter(isExported)
  }

  #field(scope: Scope, name: string): Field | undefined {
    const found = lookup(this.type, name, scope.owner)
    return typeof found === 'object' && found.member.kind === 'field' ? found.member : undefined
  }

  /** Nothing for a name that goes into `AttrMap`. In a page, the browser has lower-cased them all. */
  #fieldNameOf(written: string): string | undefined {
    if (this.unit.own.isInline) return matchLoosely(written, this.#exportedNames)
    return isExported(written) ? written : undefined
  }

  #refusesText(name: string): boolean {
    const type = !this.unit.own.isInline && this.#typeOf(name)
    return !!type && (isBoolean(type) || isNumeric(type))
  }

  #typeOf(name: string): Type | undefined {
    return this.#fields.find((field) => field.name === name)?.type
  }

  /** In a page, a text becomes a number or a bool as it does on any tag there. */
  #constant(name: string, written: Written): Expression {
    const { text } = written.text!
    const type = this.unit.own.isInline && this.#typeOf(name)
    const parse = (code: string): Expression => parseExpressionSnippet(madeUp(code, written.site))
    if (type && isBoolean(type)) return parse(String(text.toLowerCase() !== 'false'))
    if (type && isNumeric(type) && /^-?(0|[1-9]\d*)(\.\d+)?$/.test(text)) return parse(text)
    return written.text!
  }

  #event(scope: Scope, name: string, written: Written): Statement[] {
    if (!this.owner.members.has(`${name}Func`) || !this.#field(scope, name))
      return scope.report('go-no-event', { start: written.site.offset }, name, this.#struct) ?? []
    const prefix = this.qualifier ? `${this.qualifier}.${name}` : name
    const call = parseExpressionSnippet(
      madeUp(`${prefix}Func(func(event ${prefix}Event) {})`, written.site),
    ) as Call
    const literal = call.arguments[0] as FunctionLiteral
    const body = { ...literal.body, statements: written.statements! }
    return [assignment(fieldAt(name, written), { ...call, arguments: [{ ...literal, body }] })]
  }
}
