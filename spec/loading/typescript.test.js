// Each script runs twice: as a component's, and as the TypeScript compiler translates it.
import ts from 'typescript'
import { expect, test, vi } from 'vitest'
import { compile } from 'vugu-js'

const run = (code) => compile(`<p></p>\n<script lang="ts">${code}</script>`)

const COMPILER_OPTIONS = { target: 'esnext', module: 'esnext', moduleDetection: 'force' }

async function notesOf(start) {
  const notes = []
  vi.stubGlobal('note', (...values) => void notes.push(JSON.stringify(values)))
  await start()
  return notes
}

test.for([
  [
    'a field before a method',
    `class A { set?: Set<string>
      add(x: number) { return x }
      get: number
      b() {}
      static!: string
      c() {}
      async: boolean
      d() {}
      e = 1
      private ['f'] = 2
      g = 3
      public *h() {}
      i: number
      in: number }
    note(Object.keys(new A()), Object.getOwnPropertyNames(A.prototype), new A().add(1))`,
  ],
  [
    'types between statements',
    `let a: unknown = note
    type B = 1
    (note)(1)
    a = note
    interface C {}
    [2].forEach((n) => note(n))
    a = note as any
    \`3\`
    let d: number
    (note)(a === note)
    if (!a) type E = 1
    note(4)`,
  ],
  [
    'types that span lines',
    `const a = (x: number): {
      x: number
    } => ({ x })
    const b = async <T,>
      (x: T) => x
    function c() { return <
      T
    >(x: T) => x }
    function d() { return <any>
      5 }
    note(a(1), await b(2), c()(3), d())`,
  ],
  [
    'casts',
    `let a: any = 1; const o = { m() { return this === o }, n: null as any }
    ;(a as any) = 2; (<any>a)++; a! += 1; [a as any] = [a]
    note(a, (() => <object>{ a })(), (o.m as any)(), o.m!(), o.n?.x!.y, { a } satisfies object, [1] as const)
    note(new Map<string, Array<number>>().size, (Array<number>)(1).length, String?.<any>(1), 1 < 2, (a as number) > 1)`,
  ],
  [
    'parameters and overloads',
    `function f(x: string): string
    function f(this: void, x?: any, { y }: any = {}, ...z: number[]): any { return [x, y, z] }
    function is(x: unknown): asserts x is number {}
    let late!: number
    try { throw 1 } catch (error: unknown) { note(error) }
    for (const x: number of [1]) note(x)
    note(f.length, f(1, { y: 2 }, 3), ((a?, b?: 1) => a)(1), { m<T>(this: T, a: T) { return a } }.m(2))`,
  ],
  [
    'modifiers, declare and abstract',
    `declare const outer: number; declare function g(): void; declare class D { x: 1 }
    declare enum E { A } declare module 'a' { export const b: 1 } declare global { var c: 1 }
    declare namespace N { const x: 1 } declare module 'b'
    abstract class A<T> extends Array<T> implements Iterable<T>, Object {
      [key: string]: any
      declare a: number; abstract b: number; abstract c(): void; abstract accessor z: 1
      protected static readonly d = 1; private readonly e?: number = 2; readonly #f: 3 = 3
      readonly = 4; private
      m(): void
      m(x?: number) {}
      n?(): void
      ['o']?() {}
      public override get at(): any { return this.#f }
    }
    const a = new (class extends A<1> {})()
    note({ ...a }, Object.keys(a), A.d, a.at, typeof outer, typeof N, Object.getOwnPropertyNames(A.prototype))`,
  ],
  [
    'parameter properties',
    `class A { z = 0; constructor(public a: number, private readonly b = a + 1, c?: 1) { note(this.b) } }
    class B extends A { constructor(protected d?: number) { const one = 1
      super(one)
      note(this.d) } }
    note(new A(1), new B(5))`,
  ],
  [
    'enums',
    `const ten = 10
    enum A { X, Y = ten, Z, 'a-b' = X | Y, default = -1, A, S = 's', T = \`\${S}t\`, L = 'abc'.length, }
    export const enum B { X = 1 << 2, Y = B.X + A.Z }
    export enum C { X = 1 } export enum C { Y = X + 1 }
    enum Empty {}
    function f() { enum A { Inner } return A }
    note(A, B.Y, C, Empty, f())`,
  ],
  [
    'namespaces',
    `namespace Units { export const metre = 100, { a, b: [c] } = { a: 1, b: [2] }; const hidden = 1
      export let count = 0
      export function bump() { return ++count }
      export class K {} export enum E { A } export interface I {} export declare const d: 1
      export namespace Inner { export const km = metre * 1000 } }
    Units.count = 5; Units.bump()
    export namespace A.B.C { export const x = 1 } export namespace A.B { export const y = 2 }
    namespace M { export const a = 1 } namespace M { export const b = a + 1 }
    function f() {} namespace f { export const g = 1 }
    enum E { A } namespace E { export const all = [E.A] }
    namespace Types { export type T = 1; export namespace U { export interface V {} } }
    import km = Units.Inner.km
    import V = Types.U.V
    export import Inner = Units.Inner
    note(Units, Object.keys(Units), A, M, f.g, E, typeof Types, km, Inner)`,
  ],
  [
    'a declared global',
    `declare const Intl: any; declare namespace Math { const PI: number }
    import PI = Math.PI
    note(PI, typeof Intl)`,
  ],
  [
    'type-only imports and exports',
    `import type A from './gone.js'; import type * as B from './gone.js'
    import type C = require('./gone.js')
    export type { D } from './gone.js'; export type * from './gone.js'
    interface E {} type F = 1; const g = 1; type g = 1
    export { A, E, type F, g }; export default E
    export declare const h: 1; export interface I {} export type J = 1
    export function k(): void
    export function k() {}
    note(g)`,
  ],
])('%s: as the compiler has it', async ([, code]) => {
  const { outputText } = ts.transpileModule(code, { compilerOptions: COMPILER_OPTIONS })
  const compiled = await notesOf(
    () => import(`data:text/javascript;base64,${Buffer.from(outputText).toString('base64')}`),
  )
  expect(compiled).not.toEqual([])
  expect(await notesOf(() => run(code))).toEqual(compiled)
})

test('a name that is marked as a type is left out of its import', async () => {
  const code = `import { type App, HTML, type Source } from 'vugu-js'; note(typeof HTML)`
  expect(await notesOf(() => run(code))).toEqual(['["function"]'])
})

test.for([
  [`import fs = require('fs')`, `write import fs from 'fs'`],
  ['export = {}', 'write export default'],
  ['@sealed class A {}', 'Decorators are not supported'],
  ['class A { m(@inject a) {} }', 'Decorators are not supported'],
  ['class A { accessor a = 1 }', 'write a plain field'],
  ['namespace N { export let a } namespace N { a++ }', 'write N.a'],
  ['let a = 1 2', 'Missing semicolon'],
  ['let a: 1; let a: 2', 'already been declared'],
])('%s is an error that says so', async ([code, message]) => {
  await expect(run(`\n${code}`)).rejects.toMatchObject({
    code: 'bad-script',
    line: 3,
    message: expect.stringContaining(message),
  })
})

test('a column is true after a type', async () => {
  await expect(run(`\nconst a: Array<number> = null!.x`)).rejects.toMatchObject({ column: 32 })
})
