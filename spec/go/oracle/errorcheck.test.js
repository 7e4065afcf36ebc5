// The `// errorcheck` programs under GOROOT/test. Each passes if its first fault is on a line that Go marks.
import { readdirSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { expect } from 'vitest'
import { SourceFile } from '../../../interpreter/errors/source-file.ts'
import { VuguError } from '../../../interpreter/errors/vugu-error.ts'
import { parseFile } from '../../../interpreter/go/1-parse/parse.ts'
import { checkPackage } from '../../../interpreter/go/2-check/check.ts'
import { isLibrary, loadLibrary } from '../../../interpreter/go/loading/library.ts'
import { goRoot } from './find-go.js'
import { testPrograms } from './suite.js'

const FOLDERS = ['.', 'ken', 'chan', 'interface', 'typeparam', 'syntax', 'fixedbugs']

/** With flags, a program tests the optimizer or an older version of the language. */
const PLAIN_ERRORCHECK = /^\/\/ errorcheck\s*\n/

/** What the add-on refuses by name. These programs need not parse, so the text is searched. */
const UNSUPPORTED = /"unsafe"|"C"|\bcomplex(64|128|\()|\b[\d.]+i\b/

const folder = join(goRoot(), 'test')
const all = FOLDERS.flatMap((name) =>
  readdirSync(join(folder, name)).map((file) => posix.join(name, file)),
)
  .filter((path) => path.endsWith('.go'))
  .map((path) => ({ name: `errorcheck/${path}`, source: readFileSync(join(folder, path), 'utf8') }))
  .filter(({ source }) => PLAIN_ERRORCHECK.test(source))

/** An unused variable or import counts, though it only warns here. */
async function faultsOf({ name, source }) {
  try {
    const file = parseFile(new SourceFile(name, source))
    const paths = file.imports.map(({ path }) => path).filter(isLibrary)
    const units = (await Promise.all(paths.map(loadLibrary))).flat()
    const importPackage = (path) => units.find((unit) => unit.package.path === path)?.package
    const { errors, warnings } = checkPackage('main', [file], { importPackage })
    return [...errors, ...warnings]
  } catch (thrown) {
    if (thrown instanceof VuguError) return [thrown]
    throw thrown
  }
}

const programs = all.filter(({ source }) => !UNSUPPORTED.test(source))

testPrograms(
  { total: all.length, programs },
  {
    leastRate: 0.85,
    isOwn: (name) => name.startsWith('errorcheck/'),
    async check(program) {
      const [first] = await faultsOf(program)
      expect(first, 'It was accepted.').toBeDefined()
      expect(program.source.split('\n')[first.line - 1], `${first}`).toMatch(/\/\/ (GC_)?ERROR /)
    },
  },
)
