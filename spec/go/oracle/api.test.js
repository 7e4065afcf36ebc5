// Go lists its API in GOROOT/api. Each entry for a whole package becomes a declaration that checks
// only if the member is here, with the same type or value.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { SourceFile } from '../../../interpreter/errors/source-file.ts'
import { parseFile } from '../../../interpreter/go/1-parse/parse.ts'
import { checkPackage } from '../../../interpreter/go/2-check/check.ts'
import { loadLibrary } from '../../../interpreter/go/loading/library.ts'
import { goRoot } from './find-go.js'
import { WHOLE } from './scope.js'

const ABSENT = {
  // Complex numbers are not supported.
  strconv: ['FormatComplex', 'ParseComplex'],
  // Nor is unsafe.Pointer.
  'sync/atomic': ['CompareAndSwapPointer', 'LoadPointer', 'StorePointer', 'SwapPointer'],
  // RegExp lacks these properties. Unicode keeps them only to derive others from.
  unicode: [
    'Other_Alphabetic',
    'Other_Default_Ignorable_Code_Point',
    'Other_Grapheme_Extend',
    'Other_ID_Continue',
    'Other_ID_Start',
    'Other_Lowercase',
    'Other_Math',
    'Other_Uppercase',
    // The tables are the engine's, which does not tell their version.
    'Version',
  ],
}

const folder = join(goRoot(), 'api')
const linesOf = (name) => readFileSync(join(folder, name), 'utf8').split('\n')
const withdrawn = new Set(linesOf('except.txt'))
const entries = readdirSync(folder)
  .filter((name) => name.startsWith('go1'))
  .flatMap(linesOf)
  .filter((line) => !withdrawn.has(line) && !line.includes('//deprecated'))
  // An entry may end with the number of a proposal, and writes an empty struct without its braces.
  .map((line) => line.replace(/ #\d+$/, '').replace(/chan struct$/, '$&{}'))

/** Each form of entry, with the member's name and the declaration. The first that fits counts. */
const FORMS = [
  [/^(?:func|type) (\w+)\[.*/, '$1', ''],
  [/^method \((\*?)(\w+)\[.*?\]\) (\w+).*/, '$2.$3', 'var _ = ($1$2[int]).$3'],
  [/^func (\w+)(.*)/, '$1', 'var _ func$2 = $1'],
  [/^method \((\*?)(\w+)\) (\w+)(.*)/, '$2.$3', 'var _ func$4 = (*new($1$2)).$3'],
  [/^const (\w+) = (-?\d+|".*")$/, '$1', 'var _ = map[bool]int{false: 0, $1 == $2: 0}'],
  [/^const (\w+) (?:=|ideal-).*/, '$1', 'const _ = $1'],
  [/^const (\w+) (.*)/, '$1', 'const _ $2 = $1'],
  [/^var (\w+) \*?[a-z]\w*$/, '$1', 'var _ = $1'],
  [/^var (\w+) (.*)/, '$1', 'var _ *$2 = &$1'],
  [/^type (\w+) struct, embedded \*?(?:\w+\.)?(\w+)/, '$1.$2', 'var _ = new($1).$2'],
  [/^type (\w+) struct, (\w+) [a-z]$/, '$1.$2', 'var _ = new($1).$2'],
  [/^type (\w+) struct, (\w+) (.*)/, '$1.$2', 'var _ *$3 = &new($1).$2'],
  [/^type (\w+) interface, (\w+)(\(.*)/, '$1.$2', 'var _ func$3 = $1(nil).$2'],
  [/^type (\w+) (?:struct|interface).*/, '$1', 'type _ $1'],
  [/^type (\w+) (?:= )?(.*)/, '$1', 'var _ = $1(*new($2))'],
]

/** The packages that the entries of others name. */
const NAMED = ['bytes', 'encoding', 'io', 'io/fs', 'reflect', 'time', 'unicode']

async function absentFrom(path) {
  const prefix = `pkg ${path}, `
  const members = entries
    .filter((line) => line.startsWith(prefix))
    .map((line) => {
      const entry = line.slice(prefix.length)
      const [form, name, declaration] = FORMS.find(([form]) => form.test(entry))
      return { name: entry.replace(form, name), declaration: entry.replace(form, declaration) }
    })
  const others = NAMED.filter((other) => other !== path)
  const units = (await Promise.all([path, ...others].map(loadLibrary))).flat()
  const importPackage = (wanted) => units.find((unit) => unit.package.path === wanted)?.package
  const head = `package api; import (. "${path}"; "${others.join('"; "')}")`
  const text = [head, ...members.map(({ declaration }) => declaration)].join('\n')
  const { errors } = checkPackage('api', [parseFile(new SourceFile('api.go', text))], {
    importPackage,
  })
  const isAbsent = ({ name }, index) =>
    !importPackage(path).members.has(name.split('.')[0]) ||
    errors.some(({ line }) => line === index + 2)
  return [...new Set(members.filter(isAbsent).map(({ name }) => name))].sort()
}

test.each(WHOLE)('%s has every member that Go lists', async (path) => {
  expect(await absentFrom(path)).toEqual(ABSENT[path] ?? [])
})
