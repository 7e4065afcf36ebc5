import type { ArrowFunctionExpression, ExpressionStatement } from 'acorn'
import type { Code } from '../../1-read/code.js'
import { LineCounter } from '../../errors/line-counter.js'
import type { SourceFile } from '../../errors/source-file.js'
import { fault } from '../../errors/vugu-error.js'
import { cached } from '../../vdom/cached.js'
import { vuguConversions } from '../../vugu-spellings.js'
import { Analysis } from '../1-parse/analysis.js'
import { parseCode } from '../1-parse/syntax.js'
import { builtIns } from '../3-run/built-ins.js'
import { Expression, type Compiled } from '../3-run/expression.js'
import { fmt, log } from '../3-run/fmt.js'
import { callLoneFunction, readsArgument, watchCalls } from './handler-code.js'
import { print } from './print.js'
import { readVariable, resolveNames, type Variables } from './resolve-names.js'
import type { Script } from './script.js'
import { js } from './splice.js'

/** What the generated code is: see `CodeUnit.print`. */
export type UnitFunction = (
  runtime: object,
  vugu: object,
  fmt: object,
  log: object,
) => () => Promise<UnitResult>

export interface UnitResult {
  /** The class named after the file, and `vuguSetup`, if the script has them. */
  named: unknown
  setup: unknown
  functions: Compiled[]
}

/** What only the loader can give to a script. */
export interface ScriptHost {
  /** The public API. */
  readonly library: object
  /** Takes the script's exports before its first statement, and gives the modules that it imports. */
  begin(exports: Record<string, unknown>): object[]
  /** `import.meta` and `import()` */
  readonly meta: object
  import(specifier: unknown, options?: object): Promise<unknown>
}

/** Parses code that is meant to be one arrow function, and that the written part cannot leave. */
export function parseFunction(code: Code): ArrowFunctionExpression {
  const { body } = parseCode(code)
  const fn = (body[0] as ExpressionStatement).expression
  // In `vg$=>(a) + (b)` the body starts at the bracket that was meant to enclose it.
  if (
    body.length > 1 ||
    fn.type !== 'ArrowFunctionExpression' ||
    code.text.slice(0, fn.body.start) === 'vg$=>'
  ) {
    throw fault('bad-expression', code.site, 'A bracket closes that was not opened')
  }
  return fn
}

/** All the code of one file, gathered so that the engine compiles it in one go. */
export class CodeUnit {
  readonly expressions: Expression[] = []
  readonly #printed: string[] = []
  /** The compiler may ask for one piece of code several times, in the same scope. */
  readonly #added = new Map<Code, Expression>()

  constructor(
    readonly source: SourceFile,
    readonly script: Script,
    readonly className: string,
  ) {}

  /** `(scope) => value` */
  value(code: Code, variables?: Variables): Expression {
    if (!code.text.trim()) throw fault('bad-expression', code.site, 'The expression is missing')
    return cached(this.#added, code, () => this.add(js`vg$=>(${code})`, variables))
  }

  /** `(scope, argument, watch) => result`, where the statements know the argument as `parameter`. */
  statements(code: Code, parameter: string, variables?: Variables): Expression {
    const fn = js`async(vg$,${parameter},vg$watch)=>{${code}}`
    return cached(this.#added, code, () => this.add(fn, variables, true))
  }

  /** `(scope, value) => void` */
  assignment(code: Code, variables: Variables | undefined, directive: string): Expression {
    const { body } = parseFunction(js`()=>(${code})`)
    const isVariable = (name: string): boolean =>
      this.script.names.get(name) === name || this.value(code, variables).open.globals.length > 0
    // A loop variable is a copy, so assigning it would change nothing.
    const isAssignable =
      body.type === 'Identifier'
        ? !readVariable(body.name, variables) && isVariable(body.name)
        : body.type === 'MemberExpression'
    if (!isAssignable) throw fault('not-assignable', code.site, directive)
    return this.add(js`(vg$,vg$value)=>(${code})=vg$value`, variables)
  }

  /** Any arrow function whose first parameter is the scope, `vg$`. */
  add(code: Code, variables?: Variables, isHandler = false): Expression {
    const fn = parseFunction(code)
    if (isHandler) callLoneFunction(fn)
    const analysis = new Analysis(fn)
    this.script.noteMembers(analysis, code)
    const open = resolveNames(fn, code, analysis, variables, this.script.names)
    if (isHandler) watchCalls(fn, analysis)
    try {
      this.#printed.push(print(fn))
    } catch {
      // The parser reads a chain such as `a.b.c` in a loop, but the printer recurses.
      throw fault('bad-expression', code.site, 'The code nests too deeply')
    }

    const expression = new Expression(code.site, open, () => {
      const names = [...this.script.names.keys()]
      for (let level = variables; level; level = level.parent) names.push(...level.names)
      return names
    })
    expression.readsArgument = isHandler && readsArgument(fn, analysis)
    this.expressions.push(expression)
    return expression
  }

  /** The source of a `UnitFunction`, in which the script stands on the lines that it has in the file. */
  print(): string {
    const { script, source, className } = this
    const modules = script.imports.map((_, index) => `vg$${index}`)
    const linesAbove = source.text.slice(0, script.code.at(0).offset).replace(/[^\n]/g, '')
    const getters = Array.from(
      script.exports,
      ([name, read]) => `get${JSON.stringify(name)}(){return ${read}}`,
    )
    const head =
      `(function(vg$rt,vugu,fmt,log){"use strict";return async()=>{` +
      `const[${modules}]=vg$rt.begin({${getters}});${linesAbove}`

    // An import is somebody else's class, as with `Chart` in chart.vugu.
    const isDeclared = script.names.get(className) === className
    const named = isDeclared ? `${className}?.prototype&&${className}` : undefined

    source.scriptOffset = (line, column) => {
      const index = new LineCounter(head + script.body).offset(line, column) - head.length
      return index >= 0 && index < script.body.length ? script.siteInBody(index).offset : undefined
    }
    return `${head}${script.body}
;return{named:${named},setup:${script.names.get('vuguSetup')},
functions:[${this.#printed.join(',\n')}]}}})
//# sourceURL=${source.name}`
  }

  /** Runs the script, which also gives each expression its function. */
  async run(define: UnitFunction, host: ScriptHost): Promise<UnitResult> {
    const library = { ...host.library, ...vuguConversions }
    const result = await define({ ...builtIns, ...host }, library, fmt, log)()
    this.expressions.forEach((expression, index) => (expression.run = result.functions[index]))
    this.#printed.length = 0
    this.#added.clear()
    return result
  }
}
