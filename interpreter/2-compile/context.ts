import { Code } from '../1-read/code.js'
import type { Expression } from '../javascript/3-run/expression.js'
import { readVariable, type Variables } from '../javascript/2-translate/resolve-names.js'
import type { Template } from '../3-run/components/template.js'
import type { Site } from '../errors/source-file.js'
import { VuguError } from '../errors/vugu-error.js'
import type { ParsedAttribute } from '../1-read/nodes.js'

export interface CompileOptions {
  /** What relative URLs in styles, links and scripts start from. */
  readonly base?: string
  /** Whether the browser has lower-cased the markup, so that names must match in any case. */
  readonly anyCase?: boolean
  /** Whether the caller supplies the component's class, so that a Go script alone is no fault. */
  readonly hasComponent?: boolean
  /** Needed for `lang="ts"`. It keeps lines where they are, and throws an Error with a `pos`. */
  readonly stripTypes?: (code: string) => string
  /** Given this, compiling goes on after a fault in the markup. The result is not fit to run. */
  readonly onFault?: (error: VuguError) => void
}

/** What is the same throughout a file. */
export interface FileContext extends CompileOptions {
  readonly template: Template
  /** The attribute that `<style scoped>` selects by, if the file has such a style. */
  readonly scopeAttribute?: string
  /** A tag that may or may not be a component is compiled both ways, but its code only once. */
  readonly compiled: Map<ParsedAttribute, Expression>
}

/** A place in the markup that is being compiled. */
export class Context {
  constructor(
    readonly file: FileContext,
    readonly variables?: Variables,
    /** The name of the element that the markup lands in, if that is written in this file. */
    readonly parent = '',
  ) {}

  declaring(names: readonly string[]): Context {
    return new Context(this.file, { names, parent: this.variables }, this.parent)
  }

  inside(parent: string): Context {
    return new Context(this.file, this.variables, parent)
  }

  site({ start }: { start: number }): Site {
    return this.file.template.source.at(start)
  }

  code(attribute: ParsedAttribute): Code {
    return Code.of(this.file.template.source, attribute)
  }

  expression(code: Code): Expression {
    return this.file.template.unit.value(code, this.variables)
  }

  /** An arrow function whose first parameter is the scope, `vg$`. */
  function(code: Code): Expression {
    return this.file.template.unit.add(code, this.variables)
  }

  value(attribute: ParsedAttribute): Expression {
    return this.#once(attribute, (code) => this.expression(code))
  }

  statements(attribute: ParsedAttribute, parameter: string): Expression {
    const { unit } = this.file.template
    return this.#once(attribute, (code) => unit.statements(code, parameter, this.variables))
  }

  isScriptVariable(name: string): boolean {
    const { names } = this.file.template.unit.script
    return names.get(name) === name && !readVariable(name, this.variables)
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

  #once(attribute: ParsedAttribute, compile: (code: Code) => Expression): Expression {
    const { compiled } = this.file
    if (!compiled.has(attribute)) compiled.set(attribute, compile(this.code(attribute)))
    return compiled.get(attribute)!
  }
}
