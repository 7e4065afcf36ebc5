// The tag of a component in Vugu 0.1, whose attributes are its props.
import type { Code } from '../../../1-read/code.js'
import type { NamedComponent } from '../../../2-compile/language.js'
import type { Attribute } from '../../../2-compile/tag.js'
import type { ComponentClass } from '../../../3-run/components/component-class.js'
import type { Placement } from '../../../3-run/components/inputs.js'
import type { Read, Statements } from '../../../3-run/markup/code.js'
import type { Site } from '../../../errors/source-file.js'
import type { CompositeLiteral, Element } from '../../1-parse/nodes.js'
import { parseExpressionSnippet, snippetOfCode } from '../../1-parse/parse.js'
import { checkValue } from '../../2-check/expressions.js'
import { goFault } from '../../errors/fault.js'
import type { GoMap } from '../../runtime/maps.js'
import { giveProps, typeOfTag } from '../4-run/first-version.js'
import type { GoComponent } from '../4-run/go-component.js'
import { nameLiteral, textLiteral } from './field-assignments.js'
import type { Level } from './level.js'
import type { MarkupUnit } from './markup-unit.js'
import { madeUp, type Piece } from './piece.js'
import { handler } from './statements.js'
import { value } from './values.js'

export class FirstVersionTag implements NamedComponent<Level | undefined> {
  readonly #props = new Map<string, Element>()
  #level?: Level
  #piece!: Piece

  constructor(
    readonly unit: MarkupUnit,
    readonly tag: string,
    readonly site: Site,
  ) {}

  find(): ComponentClass | null {
    const { app } = this.unit.shared
    const registered = typeOfTag(app, this.tag, this.site)
    return registered && app.classes.of(registered.type)
  }

  declare(): never {
    throw goFault('go-unsupported', this.site, 'vg-var in an app for Vugu 0.1')
  }

  claims(attribute: Attribute, code: Code, level?: Level): boolean {
    const { kind, name } = attribute
    this.#level = level
    if (kind !== '' && kind !== ':') return false
    const value = kind ? parseExpressionSnippet(snippetOfCode(code)) : textLiteral(attribute, code)
    const key = nameLiteral({ ...attribute, name: name.toLowerCase() })
    this.#props.set(name.toLowerCase(), {
      kind: 'Element',
      start: key.start,
      end: value.end,
      key,
      value,
    })
    return true
  }

  input(code: Code, level?: Level): Read {
    return value(this.unit, code, level, 'data')
  }

  listener(code: Code, level?: Level): Statements {
    return handler(this.unit, code, level)
  }

  setter(): Placement['createInputs'] {
    this.#piece = this.unit.add(this.#level, this.site, (piece) => {
      const empty = parseExpressionSnippet(madeUp('map[string]interface{}{}', this.site))
      const node = { ...(empty as CompositeLiteral), elements: [...this.#props.values()] }
      const operand = checkValue(piece.open(), node)
      if (operand) piece.returns(node, operand.type)
    })
    return this.unit.shared.app.core.fieldSetter(false, [])
  }

  readonly assign: Placement['assign'] = ({ component }, scope) => {
    const { app } = this.unit.shared
    const props = app.evaluate(this.#piece, scope) as GoMap
    const registered = typeOfTag(app, this.tag, this.site)!
    giveProps(app, scope.host, this.site, component as GoComponent, registered, props)
  }
}
