import { readdirSync, readFileSync } from 'node:fs'
import { VuguError } from '../../../interpreter/errors/vugu-error.ts'
import { SourceFile } from '../../../interpreter/errors/source-file.ts'
import { parseFile } from '../../../interpreter/go/1-parse/parse.ts'
import { checkPackage } from '../../../interpreter/go/2-check/check.ts'

const FOLDER = new URL('fixtures/', import.meta.url)

/** Pairs of a file's name and its text. */
export const FIXTURES = readdirSync(FOLDER).map((name) => [
  name,
  readFileSync(new URL(name, FOLDER), 'utf8'),
])

const SHAPES = `package shapes

const Sides = 4

type Box struct {
	Width int
	secret int
}

type Sealed interface{ seal() }

func (Box) seal() {}
func New() Box
func Keys[M ~map[K]V, K comparable, V any](m M) []K
func hidden()
`

export const parse = (text, name = 'main.go', options = {}) =>
  parseFile(new SourceFile(name, text), options)

export const trusted = (text, path = 'library') =>
  checkPackage(path, [parse(text, `${path}.go`, { lazy: true })], {
    importPackage() {},
    isTrusted: true,
  }).package

/** Checks a file that may import "shapes". A syntax error is the one error of the result. */
export function check(text, name) {
  const shapes = trusted(SHAPES, 'shapes')
  const importPackage = (path) => (path === 'shapes' ? shapes : undefined)
  let file
  try {
    file = parse(text, name)
  } catch (error) {
    if (error instanceof VuguError) return { errors: [error], warnings: [] }
    throw error
  }
  return { file, ...checkPackage('main', [file], { importPackage }) }
}
