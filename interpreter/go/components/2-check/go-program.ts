import type { Code } from '../../../1-read/code.js'
import { attributeOf, type ParsedElement } from '../../../1-read/nodes.js'
import type {
  ComponentTag as AnyTag,
  NamedComponent,
  Program,
  Use,
} from '../../../2-compile/language.js'
import type {
  Condition,
  Loop,
  Read,
  Shown,
  Statements,
  Target,
} from '../../../3-run/markup/code.js'
import type { Site } from '../../../errors/source-file.js'
import { closest, didYouMean } from '../../../errors/suggest.js'
import type { VuguError } from '../../../errors/vugu-error.js'
import type { Markup } from '../../../vdom/markup.js'
import { goFault } from '../../errors/fault.js'
import { ComponentTag } from './component-tag.js'
import { condition, loop } from './control-flow.js'
import { FirstVersionTag } from './first-version-tag.js'
import type { Level } from './level.js'
import type { MarkupUnit } from './markup-unit.js'
import { elementCallback, handler } from './statements.js'
import { target } from './target.js'
import { attribute, key, text, value } from './values.js'

type Visible = Level | undefined

/** The Go of one file, as the compiler of markup sees it. */
export class GoProgram implements Program<Visible> {
  readonly site: Site
  readonly scripts: readonly ParsedElement[]
  readonly followsVugu: boolean
  readonly hasTypedFields = true
  // The package has been linked and checked as a whole.
  readonly references = []
  readonly scriptComponents = []
  readonly membersRead = []

  constructor(readonly unit: MarkupUnit) {
    const { source, scripts } = unit.file
    this.site = source.at(scripts[0]?.start ?? 0)
    this.scripts = scripts
    this.followsVugu = unit.shared.dialect.followsVugu
  }

  checkAgainst(): void {}

  isComponentScript(script: ParsedElement): boolean {
    return /x-go/i.test(attributeOf(script, 'type')?.value ?? '')
  }

  value(code: Code, level: Visible, use: Use): Read {
    return value(this.unit, code, level, use)
  }

  text(code: Code, level: Visible, directive?: string): Read<Shown> {
    return text(this.unit, code, level, directive)
  }

  attribute(code: Code, level: Visible, _: string, name: string): Read<string | Markup | null> {
    return attribute(this.unit, code, level, name)
  }

  key(code: Code, level: Visible): Read {
    return key(this.unit, code, level)
  }

  condition(code: Code, level: Visible): [Condition, Visible] {
    return condition(this.unit, code, level)
  }

  loop(code: Code, level: Visible, isShared: boolean): [Loop, Visible, boolean] {
    return loop(this.unit, code, level, isShared)
  }

  parameter({ site }: Code): never {
    throw goFault('go-unsupported', site, "In Go, a slot's vg-var")
  }

  statements(code: Code, level: Visible, argument: 'event' | 'value'): Statements {
    return (argument === 'event' ? handler : elementCallback)(this.unit, code, level)
  }

  target(code: Code, level: Visible, directive: string): Target {
    return target(this.unit, code, level, directive)
  }

  /** A registered tag or a `<vg-comp>`, whose inputs cross as JSON would. */
  readonly anyComponent: AnyTag<Visible> = {
    declare: () => {
      throw goFault('go-unsupported', this.site, 'vg-var on a tag whose Go type is not known')
    },
    input: (code, level) => this.value(code, level, 'data'),
    listener: (code, level) => this.statements(code, level, 'event'),
    setter: (inputs, slots) => {
      const { shared, own } = this.unit
      shared.app.crossing.needsJson ||= inputs.length > 0
      return shared.app.core.fieldSetter(
        own.isInline,
        slots.filter(({ kind }) => kind !== 'default'),
      )
    },
  }

  findComponent(tag: string, site: Site): NamedComponent<Visible> | undefined {
    const { unit } = this
    const lower = tag.toLowerCase()
    if (unit.shared.dialect.api === 1)
      return unit.shared.registeredTags.has(lower)
        ? new FirstVersionTag(unit, lower, site)
        : undefined
    const [qualifier, name] = tag.split(':')
    if (name) return new ComponentTag(unit, qualifier, name, site)
    const { STANDARD_ELEMENTS, pageOptions } = unit.shared.app.core
    const { components, isInline } = unit.own
    const beside = components.find(({ baseName, typeName }) => tag === baseName || tag === typeName)
    if (!beside || STANDARD_ELEMENTS.has(lower)) return undefined
    const { baseName, typeName } = beside
    if (!this.followsVugu && tag === (isInline ? baseName : typeName))
      return new ComponentTag(unit, undefined, typeName, site)
    // A component may be no more than a wrapper for the custom element of its name.
    if (beside !== unit.file && tag === baseName && !pageOptions.isRegistered?.(tag))
      unit.later(() =>
        unit.top.scope.checker.warn(
          'go-idle-name',
          site,
          `<${tag}>`,
          'no registered tag',
          `<main:${typeName}>`,
        ),
      )
  }

  unknownComponent(name: string, site: Site): VuguError {
    const guess = closest(
      name,
      this.unit.own.components.map(({ typeName }) => typeName),
    )
    const advice = didYouMean(guess && `<main:${guess}>`, `Write its package too: <main:${name}>.`)
    return this.unit.shared.app.core.fault('unknown-component', site, name, advice)
  }
}
