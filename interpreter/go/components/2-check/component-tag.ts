// The tag of a Go component, whose attributes are assignments to its fields.
import type { Code } from '../../../1-read/code.js'
import type { NamedComponent } from '../../../2-compile/language.js'
import type { Attribute } from '../../../2-compile/tag.js'
import type { ComponentClass } from '../../../3-run/components/component-class.js'
import type { Input, NamedSlot, Placement } from '../../../3-run/components/inputs.js'
import type { Read, Statements } from '../../../3-run/markup/code.js'
import type { Site } from '../../../errors/source-file.js'
import { capitalize } from '../../../vugu-spellings.js'
import type { Expression } from '../../1-parse/nodes.js'
import { parseExpressionSnippet, snippetOfCode } from '../../1-parse/parse.js'
import type { Scope } from '../../2-check/scope.js'
import { checkType } from '../../2-check/type-expressions.js'
import { isAssignable } from '../../2-check/types/assignability.js'
import { Variable } from '../../2-check/types/entities.js'
import { isInvalid } from '../../2-check/types/predicates.js'
import { INVALID, pointerTo, type Type } from '../../2-check/types/types.js'
import { goFault } from '../../errors/fault.js'
import { typeNameOf } from '../1-gather/component-file.js'
import type { GoComponent } from '../4-run/go-component.js'
import {
  COMPONENT,
  FieldAssignments,
  matchLoosely,
  textLiteral,
  type Written,
} from './field-assignments.js'
import { Level } from './level.js'
import type { MarkupUnit } from './markup-unit.js'
import type { Piece } from './piece.js'
import { asHandler, checkHandler, parseStatements } from './statements.js'
import { value } from './values.js'

export class ComponentTag implements NamedComponent<Level | undefined> {
  readonly #written: Written[] = []
  #level?: Level
  /** `*T` */
  #type: Type = INVALID
  #fields?: FieldAssignments
  #piece!: Piece
  #class?: ComponentClass

  /** @param qualifier The name of its package in this file, unless that is the file's own. */
  constructor(
    readonly unit: MarkupUnit,
    readonly qualifier: string | undefined,
    readonly name: string,
    readonly site: Site,
  ) {
    unit.later(() => this.#resolve(unit.top.scope))
  }

  find(): ComponentClass {
    return (this.#class ??= this.unit.shared.app.classes.of(this.#piece.descriptors[0]))
  }

  declare(name: string, outer?: Level): Level {
    const level = (this.#level = new Level(outer ?? this.unit.top, true))
    this.unit.later(() => {
      const scope = (level.scope = level.parent!.scope.nested())
      level.stored = [new Variable(name, scope.owner, this.site, this.#type)]
      scope.declare(level.stored[0])
    })
    return level
  }

  claims(attribute: Attribute, code: Code, level?: Level): boolean {
    const { kind, name, site, modifiers, written } = attribute
    this.#level = level
    if (kind === '') this.#written.push({ name, site, text: textLiteral(attribute, code) })
    else if (kind === ':')
      this.#written.push({ name, site, value: parseExpressionSnippet(snippetOfCode(code)) })
    else if (kind !== '@' || !/^\p{Lu}/u.test(name)) return false
    else if (modifiers.length)
      throw goFault(
        'go-unsupported',
        site,
        `A modifier on a component's own event, as in ${written.name},`,
      )
    else this.#written.push({ name, site, statements: parseStatements(code) })
    return true
  }

  input(code: Code, level?: Level): Read {
    return value(this.unit, code, level, 'data')
  }

  /** An event of the DOM, on the component's root element. In a page, it may yet turn out to be a field. */
  listener(code: Code, level: Level | undefined, name: string): Statements {
    const { unit } = this
    const statements = parseStatements(code)
    const check = (piece: Piece): void => {
      const isField = unit.own.isInline && this.#fields?.hasEvent(name)
      if (isField) this.#written.push({ name, site: code.site, statements })
      else checkHandler(unit, piece, statements)
      const field = capitalize(name)
      if (
        !isField &&
        this.#fields?.hasEvent(field) &&
        !this.#written.some((each) => each.name === field)
      )
        unit.top.scope.checker.warn(
          'go-idle-name',
          code.site,
          `@${name}`,
          'an event of the DOM',
          `@${field}`,
        )
    }
    return asHandler(unit, unit.add(level, code.site, check, false))
  }

  setter(inputs: readonly Input[], slots: readonly NamedSlot[]): Placement['createInputs'] {
    this.unit.shared.app.crossing.needsJson ||= inputs.some(({ kind }) => !/slots|event/.test(kind))
    this.#piece = this.unit.add(this.#level, this.site, (piece) => {
      const scope = piece.open({ [COMPONENT]: this.#type })
      piece.types = [this.#type]
      for (const slot of slots) this.#fields?.checkSlot(scope, slot)
      // Without its component, the values may still have faults of their own, but those can wait.
      piece.does(scope, this.#fields?.statements(scope, this.#written) ?? [])
    })
    return this.unit.shared.app.core.fieldSetter(false, [])
  }

  readonly assign: Placement['assign'] = ({ component }, scope, isNew) => {
    const { app } = this.unit.shared
    if (isNew) app.environments.wireNew(scope, this.site, component as GoComponent)
    if (this.#written.length) app.evaluate(this.#piece, scope, (component as GoComponent).$go)
  }

  #resolve(scope: Scope): void {
    const { unit, site } = this
    // `<main:Name>` means the file's own package, unless the file imports one of that name.
    const isOwn =
      !this.qualifier ||
      ((/^main$/i.test(this.qualifier) || this.qualifier === scope.owner.name) &&
        scope.find(this.qualifier)?.kind !== 'package')
    const qualifier = isOwn ? undefined : this.qualifier
    const imported = qualifier && scope.find(qualifier)
    const owner = imported && imported.kind === 'package' ? imported.imported : scope.owner
    const name =
      (unit.own.isInline && matchLoosely(this.name, owner?.members.keys() ?? [])) || this.name

    const nameStart =
      site.offset + '<'.length + (this.qualifier ? this.qualifier.length + ':'.length : 0)
    const member = {
      kind: 'Identifier',
      name,
      start: nameStart,
      end: nameStart + this.name.length,
    } as const
    let node: Expression = member
    if (qualifier) {
      const start = site.offset + '<'.length
      const operand = { kind: 'Identifier', name: qualifier, start, end: nameStart - 1 } as const
      node = { kind: 'Selector', start, end: member.end, operand, member }
    }
    const inJavaScript = unit.own.javaScript.find((file) => typeNameOf(file) === name)
    if (isOwn && inJavaScript && !scope.find(name))
      return scope.report('go-in-javascript', node, name, inJavaScript)
    const type = checkType(scope, node)
    if (isInvalid(type)) return
    if (!isAssignable(pointerTo(type), unit.library('Builder').type))
      return scope.report('go-not-a-component', node, type)
    this.#type = pointerTo(type)
    this.#fields = new FieldAssignments(unit, this.#type, qualifier, owner!)
  }
}
