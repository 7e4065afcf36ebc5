// The expressions of the markup. Where the type tells how a value converts, no more Go is called for that.
import type { Code } from '../../../1-read/code.js'
import type { Use } from '../../../2-compile/language.js'
import type { Read, Shown } from '../../../3-run/markup/code.js'
import type { Markup } from '../../../vdom/markup.js'
import { parseExpressionSnippet, snippetOfCode } from '../../1-parse/parse.js'
import { assign, ownType } from '../../2-check/assignability.js'
import { checkValue } from '../../2-check/expressions.js'
import type { Operand } from '../../2-check/operands.js'
import type { Scope } from '../../2-check/scope.js'
import { defaultType } from '../../2-check/types/basic.js'
import { isComparable, isString } from '../../2-check/types/predicates.js'
import { underlying, type Type } from '../../2-check/types/types.js'
import { ANY } from '../../2-check/types/universe.js'
import type { Interface } from '../../runtime/interfaces.js'
import { fingerprint } from '../../runtime/maps.js'
import { toUnicode } from '../../runtime/strings.js'
import { basic } from '../../runtime/types.js'
import { attributesFrom } from '../4-run/hand-written.js'
import { fitsControl } from './controls.js'
import type { Level } from './level.js'
import type { MarkupUnit } from './markup-unit.js'
import { warnOfOddText } from './mistakes.js'
import type { Piece } from './piece.js'

type Finish = (piece: Piece, scope: Scope, operand: Operand) => void

export function expression(
  unit: MarkupUnit,
  code: Code,
  level: Level | undefined,
  finish: Finish,
): Piece {
  const node = parseExpressionSnippet(snippetOfCode(code))
  return unit.add(level, code.site, (piece) => {
    const scope = piece.open()
    const operand = checkValue(scope, node)
    if (operand) finish(piece, scope, operand)
  })
}

/** The category of a value whose type is built in, and so has no methods. */
function categoryOf({ type }: Operand): string | undefined {
  return type.kind === 'basic' ? type.category : undefined
}

const asItIs: Finish = (piece, scope, operand) =>
  piece.returns(operand.node, ownType(scope, operand))

const integerText = (value: number | bigint): Shown =>
  typeof value === 'number' ? value : `${value}`

/** What the functions of text.go give: nil, a string, a bool or HTML. */
function shown({ shared }: MarkupUnit, boxed: Interface | null): string | boolean | Markup | null {
  if (!boxed || boxed.type === basic.bool) return boxed && (boxed.value as boolean)
  const text = toUnicode(boxed.value as string)
  return boxed.type === basic.string ? text : shared.app.core.HTML(text)
}

export function text(unit: MarkupUnit, code: Code, level?: Level, directive?: string): Read<Shown> {
  const { app, dialect } = unit.shared
  const isRaw = dialect.hasRawHtml && directive?.toLowerCase() === 'vg-html'
  const piece = expression(unit, code, level, (piece, scope, operand) => {
    const category = isRaw ? undefined : categoryOf(operand)
    if (category === 'string' || category === 'integer') {
      piece.convert = category === 'string' ? toUnicode : integerText
      return asItIs(piece, scope, operand)
    }
    warnOfOddText(scope, operand)
    const rule = isRaw
      ? 'printedAsHTML'
      : dialect.showsErrorStructs
        ? 'plainContentOf'
        : 'contentOf'
    piece.returnsThrough(scope, operand, unit.library(rule), 'the content')
    // In Vugu 0.1, an empty text leaves the written children.
    piece.convert = (boxed: Interface | null) =>
      dialect.api === 1 && boxed?.value === '' ? null : shown(unit, boxed)
  })
  return app.reader(piece)
}

/** @param whenTrue The text of a true bool: the attribute's name. */
export function attribute(
  unit: MarkupUnit,
  code: Code,
  level: Level | undefined,
  whenTrue: string | true,
): Read<string | Markup | null> {
  const { app, dialect } = unit.shared
  const ofTruth = (truth: boolean): unknown => (truth ? whenTrue : null)
  const plain: Record<string, Piece['convert']> = { string: toUnicode, integer: String }
  plain.boolean = dialect.api === 1 ? String : ofTruth
  const piece = expression(unit, code, level, (piece, scope, operand) => {
    const convert = plain[categoryOf(operand)!]
    if (convert) {
      piece.convert = convert
      return asItIs(piece, scope, operand)
    }
    warnOfOddText(scope, operand, whenTrue)
    const rule = dialect.api === 1 ? 'printed' : 'attributeOf'
    piece.returnsThrough(scope, operand, unit.library(rule), 'the attribute')
    piece.convert = (boxed: Interface | null) => {
      const value = shown(unit, boxed)
      return typeof value === 'boolean' ? ofTruth(value) : value
    }
  })
  return app.reader(piece)
}

/** Gives keys as JavaScript compares them. The type is the piece's descriptor at `index`. */
export function keyConversion(piece: Piece, type: Type, index: number): (key: never) => unknown {
  if (isString(type)) return toUnicode
  if (underlying(type).kind === 'basic') return (key) => key
  return (key) => fingerprint(piece.descriptors[index], key)
}

export function key(unit: MarkupUnit, code: Code, level?: Level): Read {
  const piece = expression(unit, code, level, (piece, scope, operand) => {
    const type = defaultType(operand.type)
    if (!isComparable(type))
      scope.report('go-wrong-operand', operand.node, 'A key', 'a comparable value', operand)
    asItIs(piece, scope, operand)
    piece.types = underlying(type).kind === 'basic' ? [] : [type]
    piece.convert = keyConversion(piece, type, 0)
  })
  return unit.shared.app.reader(piece)
}

function component(unit: MarkupUnit, code: Code, level?: Level): Read {
  const { app } = unit.shared
  const builder = (): Type => unit.library('Builder').type
  const piece = expression(unit, code, level, (piece, scope, operand) => {
    assign(scope, operand, builder(), '<vg-comp>')
    piece.returns(operand.node, builder())
  })
  const read = app.reader<Interface | null>(piece)
  return (scope) => app.classes.componentOf(app.environments.wire(scope, piece.site, read(scope)))
}

/** A model gets the number or the string itself, and not the text that stands for it. */
function choice(unit: MarkupUnit, code: Code, level?: Level): Read {
  const { app } = unit.shared
  const piece = expression(unit, code, level, (piece, scope, operand) => {
    const type = defaultType(operand.type)
    if (!fitsControl(type)) return scope.report('go-bad-model', operand.node, type)
    app.crossing.needsJson ||= underlying(type).kind !== 'basic'
    asItIs(piece, scope, operand)
    piece.types = [type]
    piece.convert = (value) => app.crossing.toControl(piece.descriptors[0], value)
  })
  return app.reader(piece)
}

export function value(unit: MarkupUnit, code: Code, level: Level | undefined, use: Use): Read {
  const { app } = unit.shared
  if (use === 'component') return component(unit, code, level)
  if (unit.controls.isChoice(code.site)) return choice(unit, code, level)
  if (use === 'attribute') return attribute(unit, code, level, true)
  const piece = expression(unit, code, level, (piece, scope, operand) => {
    if (use === 'attributes') {
      piece.convert = attributesFrom
      return piece.returnsThrough(scope, operand, unit.library('attributesOf'), 'vg-attr')
    }
    app.crossing.needsJson ||= !categoryOf(operand)
    assign(scope, operand, ANY, 'the binding')
    piece.returns(operand.node, ANY)
    piece.convert = (boxed: Interface | null) => boxed && app.crossing.toJs(boxed.type, boxed.value)
  })
  return app.reader(piece)
}
