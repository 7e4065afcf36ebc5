// A program has only the parts of a package checked that it reaches. This checks all the rest.
import { expect, test } from 'vitest'
import { parseFile } from '../../../interpreter/go/1-parse/parse.ts'
import { checkPackage } from '../../../interpreter/go/2-check/check.ts'
import { loadLibrary } from '../../../interpreter/go/loading/library.ts'
import { PACKAGES } from '../../../interpreter/go/packages/table.ts'

test.each(Object.keys(PACKAGES))(
  '%s is sound Go, with a native for each missing body',
  async (path) => {
    const units = await loadLibrary(path)
    const { package: lazy, natives } = units.at(-1)
    const files = lazy.files.map(({ source }) => parseFile(source))
    const { errors, warnings } = checkPackage(path, files, {
      importPackage: (wanted) => units.find((unit) => unit.package.path === wanted)?.package,
      isTrusted: true,
      isEager: true,
    })
    expect([...errors, ...warnings].map(String)).toEqual([])

    const bodiless = files
      .flatMap(({ declarations }) => declarations)
      .filter(({ kind, body }) => kind === 'FunctionDeclaration' && !body)
    expect(
      bodiless.map(({ name }) => name.name).filter((name) => typeof natives[name] !== 'function'),
    ).toEqual([])
  },
)
