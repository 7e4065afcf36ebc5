import { Code } from '../1-read/code.js'
import type { ParsedAttribute } from '../1-read/nodes.js'
import type { Template } from '../3-run/components/template.js'
import type { Read, Shown, Statements, Target } from '../3-run/markup/code.js'
import { formatted, type Hole } from '../3-run/markup/fragment.js'
import type { Site } from '../errors/source-file.js'
import { VuguError } from '../errors/vugu-error.js'
import { cached } from '../vdom/cached.js'
import type { Program, Use } from './language.js'
import type { StyleScope } from './styles/style-scope.js'
import type { Attribute } from './tag.js'

export interface CompileOptions {
  /** What relative URLs in styles, links and scripts start from. */
  readonly base?: string
  /** The address of the page, if there is one. */
  readonly page?: string
  /** Whether the browser has lower-cased the markup, so that names must match in any case. */
  readonly anyCase?: boolean
  /** Whether a tag has been registered as a component. */
  readonly isRegistered?: (tag: string) => boolean
  /** Given this, compiling goes on after a fault in the markup. The result is not fit to run. */
  readonly onFault?: (error: VuguError) => void
}

/** What is the same throughout a file. */
export interface FileContext extends CompileOptions {
  readonly template: Template<Program>
  /** What `<style scoped>` selects by, if the file has such a style. */
  readonly styleScope?: StyleScope
  /** A tag that may or may not be a component is compiled both ways, from the same Code. */
  readonly codes: Map<ParsedAttribute, Code>
}

/** A place in the markup that is being compiled. */
export class Context {
  constructor(
    readonly file: FileContext,
    /** The language's record of the variables that can be seen here. */
    readonly variables?: unknown,
    /** The name of the element that the markup lands in, if that is written in this file. */
    readonly parent = '',
  ) {}

  get program(): Program {
    return this.file.template.code
  }

  seeing(variables: unknown): Context {
    return new Context(this.file, variables, this.parent)
  }

  inside(parent: string): Context {
    return new Context(this.file, this.variables, parent)
  }

  site({ start }: { start: number }): Site {
    return this.file.template.source.at(start)
  }

  code(attribute: ParsedAttribute): Code {
    const { codes, template } = this.file
    return cached(codes, attribute, () => Code.of(template.source, attribute))
  }

  /** A hole that holds `format` of an attribute's value. */
  value(
    attribute: ParsedAttribute,
    use: Use,
    format: (value: unknown, previous: unknown) => unknown,
  ): Hole {
    const code = this.code(attribute)
    return formatted(this.program.value(code, this.variables, use), format, code.site)
  }

  text(attribute: ParsedAttribute): Read<Shown> {
    return this.program.text(this.code(attribute), this.variables, attribute.name)
  }

  key(attribute: ParsedAttribute): Read {
    return this.program.key(this.code(attribute), this.variables)
  }

  statements(attribute: ParsedAttribute, argument: 'event' | 'value'): Statements {
    return this.program.statements(this.code(attribute), this.variables, argument)
  }

  target({ written, kind }: Attribute): Target {
    return this.program.target(this.code(written), this.variables, kind)
  }

  /** Runs a step of the compiler. Under `onFault`, a fault in it does not stop the rest. */
  attempt(step: () => void): void {
    try {
      step()
    } catch (thrown) {
      if (!this.file.onFault || !(thrown instanceof VuguError)) throw thrown
      this.file.onFault(thrown)
    }
  }
}
