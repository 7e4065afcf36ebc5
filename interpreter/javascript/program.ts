import type { Code } from '../1-read/code.js'
import type { ParsedElement } from '../1-read/nodes.js'
import type { ComponentTag, FileOutline, NamedComponent, Program } from '../2-compile/language.js'
import type { ComponentClass } from '../3-run/components/component-class.js'
import type { Input, Named, NamedSlot } from '../3-run/components/inputs.js'
import type { Reference } from '../3-run/components/template.js'
import type {
  Condition,
  Loop,
  Parameter,
  Read,
  Shown,
  Statements,
  Target,
} from '../3-run/markup/code.js'
import type { Site } from '../errors/source-file.js'
import { fault, type VuguError } from '../errors/vugu-error.js'
import { attributeText } from '../vdom/attributes.js'
import type { Markup } from '../vdom/markup.js'
import { toMarkup, toText } from '../vdom/text.js'
import {
  hasExports,
  plainScripts,
  readScripts,
  type ScriptOptions,
} from './1-parse/component-script.js'
import { patternNames } from './1-parse/analysis.js'
import { CodeUnit, parseFunction } from './2-translate/code-unit.js'
import { parseLoopHead } from './2-translate/loop-head.js'
import { readVariable, type Variables } from './2-translate/resolve-names.js'
import { Script } from './2-translate/script.js'
import { js } from './2-translate/splice.js'
import { fieldSetter } from './3-run/inputs.js'
import { byPattern, byPosition, collectionLoop, countingLoop } from './3-run/loop.js'
import { findComponent, unknownComponent } from './component-names.js'

type Visible = Variables | undefined

const isWritten = ({ kind }: NamedSlot): boolean => kind !== 'default'

function toShown(value: unknown): Shown {
  if (typeof value === 'string' || typeof value === 'number') return value
  return value === null || value === undefined ? null : (toMarkup(value) ?? toText(value))
}

/** The JavaScript of one file: its script, and all the code in its markup. */
export class JavaScriptProgram implements Program<Visible> {
  readonly site: Site
  readonly scripts: readonly ParsedElement[]
  readonly script: Script
  readonly plainScripts: readonly Code[]
  readonly unit: CodeUnit
  readonly anyCase: boolean
  readonly references: Reference[] = []
  readonly scriptComponents: (() => ComponentClass)[] = []
  /** The tags that name a component, with what each passes to it. */
  readonly namedTags: { tag: string; inputs: readonly Input[]; slots: readonly Named[] }[] = []
  #isChecked = false

  constructor({ source, className, assets, anyCase }: FileOutline, options: ScriptOptions) {
    const { scripts, site, code } = readScripts(assets, source, options)
    this.site = site
    this.scripts = scripts
    this.script = new Script(code)
    this.plainScripts = plainScripts(assets, source)
    this.unit = new CodeUnit(source, this.script, className)
    this.anyCase = anyCase
  }

  get membersRead(): string[] {
    const inMarkup = this.unit.expressions.flatMap(({ open }) =>
      open.members.map(({ name }) => name),
    )
    return [...this.script.membersOfThis, ...inMarkup]
  }

  isComponentScript(script: ParsedElement): boolean {
    return hasExports(script, this.site.source)
  }

  /** One instance that passes is enough. */
  checkAgainst(component: object): void {
    if (this.#isChecked) return
    const { expressions } = this.unit
    for (const expression of expressions) expression.checkAgainst(component)
    for (const expression of expressions) expression.warnOfTypos(component)
    this.#isChecked = true
  }

  value(code: Code, variables: Visible): Read {
    return this.unit.value(code, variables).reader((value) => value)
  }

  text(code: Code, variables: Visible): Read<Shown> {
    return this.unit.value(code, variables).reader(toShown)
  }

  attribute(
    code: Code,
    variables: Visible,
    element: string,
    name: string,
  ): Read<string | Markup | null> {
    const expression = this.unit.value(code, variables)
    return expression.reader(attributeText(element, name, expression.site))
  }

  key(code: Code, variables: Visible): Read {
    return this.value(code, variables)
  }

  condition(code: Code, variables: Visible): [Condition, Visible] {
    const expression = this.unit.value(code, variables)
    return [(scope) => (expression.evaluate(scope) ? scope : undefined), variables]
  }

  loop(code: Code, variables: Visible, isShared: boolean): [Loop, Visible] {
    const { unit } = this
    const head = parseLoopHead(code, isShared)
    const inside = { names: head.names, parent: variables }
    if (head.kind === 'counting') return [countingLoop(unit.add(head.run, variables)), inside]
    const source = unit.value(head.source, variables)
    const bind = head.bind ? byPattern(unit.add(head.bind, variables)) : byPosition(head.names)
    return [collectionLoop(head.kind === 'of', source, bind, code.site), inside]
  }

  parameter(code: Code, variables: Visible): [Parameter, Visible] {
    const { params } = parseFunction(js`(${code})=>0`)
    if (params.length !== 1 || !/Identifier|ObjectPattern/.test(params[0].type)) {
      throw fault('bad-expression', code.site, "A slot's vg-var takes one name, or { a, b }")
    }
    const names = patternNames(params[0])
    const bind = this.unit.add(js`(vg$,${code})=>[${names.join()}]`, variables)
    return [
      (scope, argument) => bind.evaluate(scope, argument) as unknown[],
      { names, parent: variables },
    ]
  }

  statements(code: Code, variables: Visible, argument: 'event' | 'value'): Statements {
    // A loop over events may call its variable `event`. That of a bare loop, `value`, gives way.
    const isTaken = argument === 'event' && readVariable(argument, variables)
    const expression = this.unit.statements(code, isTaken ? 'vg$event' : argument, variables)
    return expression.asStatements((scope, given, watch) => expression.run(scope, given, watch))
  }

  target(code: Code, variables: Visible, directive: string): Target {
    const read = this.unit.value(code, variables)
    const write = this.unit.assignment(code, variables, directive)
    return {
      read: this.value(code, variables),
      assign: write.asStatements((scope, next) => {
        write.run(scope, (next as (current: unknown) => unknown)(read.run(scope)))
      }),
    }
  }

  readonly anyComponent: ComponentTag<Visible> = {
    declare: (name, parent) => ({ names: [name], parent }),
    input: (code, variables) => this.value(code, variables),
    listener: (code, variables) => this.statements(code, variables, 'event'),
    setter: (_, slots) => fieldSetter(this.anyCase, slots.filter(isWritten)),
  }

  findComponent(name: string, site: Site): NamedComponent<Visible> | undefined {
    const find = findComponent({ name, site }, this)
    const setter: ComponentTag['setter'] = (inputs, slots) => {
      this.namedTags.push({ tag: name, inputs, slots: slots.filter(isWritten) })
      return this.anyComponent.setter(inputs, slots)
    }
    return find && { ...this.anyComponent, setter, find }
  }

  unknownComponent(name: string, site: Site): VuguError {
    return unknownComponent({ name, site }, this)
  }
}
