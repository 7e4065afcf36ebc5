/** All that the compiler asks of the language that a file's code is written in. */
import type { Code } from '../1-read/code.js'
import type { ParsedElement } from '../1-read/nodes.js'
import type { InterpolationEnds } from '../1-read/tokenize.js'
import type { ComponentClass } from '../3-run/components/component-class.js'
import type { Input, NamedSlot, Placement } from '../3-run/components/inputs.js'
import type { FileCode } from '../3-run/components/template.js'
import type {
  Condition,
  Loop,
  Parameter,
  Read,
  Shown,
  Statements,
  Target,
} from '../3-run/markup/code.js'
import type { Site, SourceFile } from '../errors/source-file.js'
import type { VuguError } from '../errors/vugu-error.js'
import type { Markup } from '../vdom/markup.js'
import type { Attribute } from './tag.js'

export interface Language<OwnProgram extends Program = Program> {
  readonly interpolationEnds: InterpolationEnds
  /** Reads the scripts of a file, before any of its markup. */
  begin(file: FileOutline): OwnProgram
}

export interface FileOutline {
  readonly source: SourceFile
  /** `MyLine` for my-line.vugu. */
  readonly className: string
  /** The scripts, styles and links at its top level. */
  readonly assets: readonly ParsedElement[]
  /** Whether the browser has lower-cased the markup, so that names must match in any case. */
  readonly anyCase: boolean
}

/** What a value is for. A typed language converts it accordingly. */
export type Use = 'data' | 'attribute' | 'attributes' | 'component'

/**
 * The code of one file. The compiler hands over each piece with the variables that it can see, and
 * gets a function back. None of these is called before the loader has run the program, so a language
 * is free to gather the pieces, and to check and translate them as a whole.
 *
 * `Variables` is the language's own record of a scope, and is undefined at the top of the file. Each
 * one that it gives out stands for one more `Scope` of a build.
 */
export interface Program<Variables = unknown> extends FileCode {
  /** The assets that are the component's code, and so do not go into the page. */
  readonly scripts: readonly ParsedElement[]
  /** Whether a script inside the markup is plainly meant as one of those. */
  isComponentScript(script: ParsedElement): boolean

  /**
   * Set for markup that was written for Vugu itself, and so counts on its rules: a bound attribute
   * replaces a written one, `:value` leaves what the user has typed, and properties are restated.
   */
  readonly followsVugu?: boolean

  /** A value as plain data. A component or a slot stays itself. */
  value(code: Code, variables: Variables, use: Use): Read
  /** `directive` is the name of its attribute, unless it stands in `{{ }}`. */
  text(code: Code, variables: Variables, directive?: string): Read<Shown>
  /** A value as the text of an attribute, or null to omit that. The compiler sees that it is safe. */
  attribute(
    code: Code,
    variables: Variables,
    element: string,
    name: string,
  ): Read<string | Markup | null>
  /** A value in a form that is identical for equal values. */
  key(code: Code, variables: Variables): Read

  /** These three also give the variables of what they control. */
  condition(code: Code, variables: Variables): [Condition, Variables]
  loop(code: Code, variables: Variables, isShared: boolean): [Loop, Variables, isShared?: boolean]
  parameter(code: Code, variables: Variables): [Parameter, Variables]
  /** `argument` is the name under which they know an event or an element. */
  statements(code: Code, variables: Variables, argument: 'event' | 'value'): Statements
  /** `directive` is for the message, if the code cannot be assigned. */
  target(code: Code, variables: Variables, directive: string): Target

  /** The component that a tag names, unless it is an element or a registered tag. */
  findComponent(name: string, site: Site): NamedComponent<Variables> | undefined
  /** For a tag whose component is known only in a build. */
  readonly anyComponent: ComponentTag<Variables>
  /** The fault for a tag that can only be meant as a component, but names none. */
  unknownComponent(name: string, site: Site): VuguError
}

/** The code on a component's tag, whose types may depend on which component that is. */
export interface ComponentTag<Variables = unknown> {
  /** `vg-var` */
  declare(name: string, variables: Variables): Variables
  input(code: Code, variables: Variables, name: string): Read
  listener(code: Code, variables: Variables, name: string): Statements
  /** Given all the inputs of the tag, and the fields that its slots fill, tells how they are set. */
  setter(inputs: readonly Input[], slots: readonly NamedSlot[]): Placement['createInputs']
  /** Offered each attribute first. One that it claims is no input: `assign` sees to it. */
  claims?(attribute: Attribute, code: Code, variables: Variables): boolean
  readonly assign?: Placement['assign']
}

export interface NamedComponent<Variables = unknown> extends ComponentTag<Variables> {
  /** The class that the tag stands for at the moment, or null while that is loading. */
  find(): ComponentClass | null
}
