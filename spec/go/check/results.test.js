import { describe, expect, test } from 'vitest'
import { forEachChild } from '../../../interpreter/go/1-parse/nodes.ts'
import { parseScript, snippetOf } from '../../../interpreter/go/1-parse/parse.ts'
import { checkPackage } from '../../../interpreter/go/2-check/check.ts'
import { toNumber } from '../../../interpreter/go/2-check/constants/constant.ts'
import { initializationOrder } from '../../../interpreter/go/2-check/initialization-order.ts'
import { methodSet } from '../../../interpreter/go/2-check/types/lookup.ts'
import { bindings, substitute } from '../../../interpreter/go/2-check/types/substitute.ts'
import { typeToString } from '../../../interpreter/go/2-check/types/type-text.ts'
import { pointerTo } from '../../../interpreter/go/2-check/types/types.ts'
import { UNIVERSE } from '../../../interpreter/go/2-check/types/universe.ts'
import { SourceFile } from '../../../interpreter/errors/source-file.ts'
import { check, parse, trusted } from './check.js'

/** `node(text)` finds the last node that is written so. */
function checked(code) {
  const { errors, file, package: owner } = check(`package main\n${code}`)
  expect(errors.map(String)).toEqual([])
  const nodes = new Map()
  function visit(node) {
    forEachChild(node, visit)
    if (node.mode || node.entity) nodes.set(file.source.text.slice(node.start, node.end), node)
  }
  file.declarations.forEach(visit)
  return { owner, node: (text) => nodes.get(text), member: (name) => owner.members.get(name) }
}

const namesInOrder = (variables) =>
  initializationOrder(variables).map((step) => step.variables.map(({ name }) => name).join())

describe('what the checker records', () => {
  test('an untyped operand has the type of its place', () => {
    const { node } = checked(`
      var count uint
      var _ int8 = 1 << count
      var _ any = 2.5
      var _ []int = nil
      var _ = float32(count) * 7`)
    const types = ['1', '2.5', 'nil', '7'].map((text) => typeToString(node(text).type))
    expect(types).toEqual(['int8', 'float64', '[]int', 'float32'])
  })

  test.each([
    ['0.1 + 0.2', 0.3],
    ['float64(0.1) + float64(0.2)', 0.1 + 0.2],
    ['float32(0.1)', Math.fround(0.1)],
    ['float32(1<<24 + 1)', 2 ** 24],
    ['4.9406564584124654e-324', Number.MIN_VALUE],
    ['1.7976931348623157e308', Number.MAX_VALUE],
    ['1e400 / 1e399', 10],
    ['0x1.8p-1', 0.75],
    ['-7 / 2', -3],
    ['-7 >> 1', -4],
    ['017 + 0b11 + 1_000', 1018],
    ["'\\u00e9' + '\\377'", 488],
  ])('the constant %s is %d', (expression, value) => {
    expect(toNumber(checked(`const c = ${expression}`).member('c').value)).toBe(value)
  })

  test('a string constant holds bytes', () => {
    const { member } = checked('const c = "é\\xff\\u00e9" + `\\n` + string(rune(-1))')
    expect(member('c').value).toBe('\xc3\xa9\xff\xc3\xa9\\n\xef\xbf\xbd')
  })

  test('a selection has the embedded fields on its way, and a method set those that it reaches', () => {
    const { node, member } = checked(`
      type Inner struct{ a, b int }
      type Middle struct{ c int; Inner }
      type Outer struct{ *Middle }
      func (*Inner) Set() {}
      func (Middle) Get() {}
      var _ = Outer{}.b`)
    const { path, index, isIndirect } = node('Outer{}.b').selection
    expect([path.map((step) => step.index), index, isIndirect]).toEqual([[0, 1], 1, true])
    const methods = (type) => methodSet(type).map((selection) => selection.member.name)
    expect(methods(member('Middle').type)).toEqual(['Get'])
    expect(methods(pointerTo(member('Middle').type))).toEqual(['Get', 'Set'])
    expect(methods(member('Outer').type)).toEqual(['Get', 'Set'])
  })

  test('a generic function has its type arguments, also as an argument', () => {
    const { node } = checked(`
      func Same[T any](value T) T { return value }
      func Map[A, B any](list []A, change func(A) B) []B { return nil }
      var _ = Map([]byte{}, Same)`)
    expect(node('Map').typeArguments.map((type) => typeToString(type))).toEqual(['byte', 'byte'])
    expect(typeToString(node('Same').type)).toBe('func(byte) byte')
  })

  test('each instance of a function has its own local types', () => {
    const { node, member } = checked('func F[T any]() { type Box struct{ value T }; _ = Box{} }')
    const boxOf = (name) =>
      substitute(
        node('Box{}').type,
        bindings(member('F').type.typeParameters, [UNIVERSE.get(name).type]),
      )
    expect(boxOf('byte')).toBe(boxOf('uint8'))
    expect(typeToString(boxOf('string').underlying)).toBe('struct{value string}')
  })

  test('a variable knows whether it is addressed, captured or reassigned', () => {
    const { node } = checked(`
      func f() {
        var addressed, reassigned struct{ list [2]int }
        captured, pointer := 1, &addressed
        _ = addressed.list[:]
        reassigned.list[0]++
        pointer.list[0] = func() int { return captured }()
      }`)
    const flags = (name) =>
      ['isAddressed', 'isCaptured', 'isReassigned'].filter((flag) => node(name).entity[flag])
    expect(['addressed', 'captured', 'reassigned', 'pointer'].map(flags)).toEqual([
      ['isAddressed'],
      ['isCaptured'],
      ['isReassigned'],
      [],
    ])
  })

  test('variables are initialized in the order of the source, each after what it needs', () => {
    const { owner } = checked(`
      var a = viaFunction()
      var b = 1
      var c, d = pair()
      var e = T{}.method
      var f = 2
      type T struct{}
      func viaFunction() int { return viaFunction() + f + d }
      func pair() (int, int) { return 0, 0 }
      func (T) method() int { return a }`)
    expect(namesInOrder(owner.variables)).toEqual(['b', 'c,d', 'f', 'a', 'e'])
  })

  test('a variable without a value is waited for too', () => {
    const { owner } = checked('var a = c\nvar b = 1\nvar c int')
    expect(namesInOrder(owner.variables)).toEqual(['b', 'a'])
  })
})

describe('a trusted package', () => {
  const LIBRARY = `package library
    var Used = second()
    var first, unused = 1, missing
    func second() int { return first }
    func Native() int
    func Broken() { not even Go "}" }`

  test('is parsed and checked only as far as it is read', () => {
    const { members } = trusted(LIBRARY)
    expect(namesInOrder([members.get('Used')])).toEqual(['first', 'Used'])
    expect(members.get('Native').checkedBody).toBeUndefined()
  })

  test('throws a fault when the code that has it is read', () => {
    const { members } = trusted(LIBRARY)
    expect(() => members.get('unused').type).toThrow('missing is not defined')
    expect(() => members.get('Broken').checkedBody).toThrow('Expected the end of the statement')
  })
})

describe('a package of several files', () => {
  const importPackage = (path) => trusted(`package ${path}\nconst Name = 1`, path)
  const faultsOf = (...files) => {
    const { errors, warnings } = checkPackage('main', files, { importPackage })
    return [...errors, ...warnings].map(({ file, line, code }) => `${file}:${line} ${code}`)
  }

  test('shares its declarations, but not its imports', () => {
    const first = parse('package main\nimport "one"\nvar a = one.Name + b', 'a.go')
    const second = parse('package main\nvar b = 1\nvar c = one.Name', 'b.go')
    expect(faultsOf(first, second)).toEqual(['b.go:3 go-undefined'])
  })

  test('has one name', () => {
    expect(faultsOf(parse('package a', 'a.go'), parse('package b', 'b.go'))).toEqual([
      'b.go:1 go-package-clash',
    ])
  })

  test('takes a script, whose implicit imports yield and may go unused', () => {
    const source = new SourceFile('a.vugu', '<p>\n<script>\nvar one = two.Name\n</script>')
    const script = parseScript(
      snippetOf(source, source.text.indexOf('var'), source.text.indexOf('</')),
    )
    const imports = ['one', 'two', 'three'].map((path) => ({
      kind: 'Import',
      start: 0,
      end: 0,
      path,
      isImplicit: true,
    }))
    expect(faultsOf({ ...script, imports })).toEqual([])
    expect(faultsOf(script)).toEqual(['a.vugu:3 go-undefined'])
  })
})
