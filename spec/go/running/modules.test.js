import { expect, test } from 'vitest'
import { mainPackage, runGo } from '../support/go.js'

const library = (name, imports = '') =>
  `package ${name}\n${imports}\nvar Name = "${name}"\nfunc init() { println(Name) }`

test('imports resolve through go.mod, its replacements and vendor/, and start in order', async () => {
  const { stderr } = await runGo(
    {
      'shop/go.mod':
        'module example.com/shop\nreplace (\n\texample.com/near v1.0.0 => ../near // local\n)',
      'shop/cmd/main.go':
        'package main\nimport _ "example.com/shop/cart"\nfunc main() { println(extra) }',
      'shop/cmd/extra_wasm.go': 'package main\nvar extra = "wasm"',
      'shop/cmd/server.go': '// +build ignore\n\npackage main\nimport "net"\nfunc main() {}',
      'shop/cmd/main_test.go': 'not Go',
      'shop/cart/cart.go': library(
        'cart',
        'import (_ "example.com/near/deep"; _ "example.org/far")',
      ),
      'shop/vendor/example.org/far/far.go': library('far'),
      'near/deep/deep.go': library('deep'),
    },
    { path: '/app/shop/cmd' },
  )
  expect(stderr).toBe('deep\nfar\ncart\nwasm\n')
})

test('packages start in the order of their paths, each after those that it imports', async () => {
  const { stderr } = await runGo({
    'go.mod': 'module m',
    'main.go': 'package main\nimport (_ "m/d"; _ "m/b"; _ "m/a")\nfunc main() {}',
    'a/a.go': library('a', 'import _ "m/c"'),
    'b/b.go': library('b'),
    'c/c.go': library('c'),
    'd/d.go': library('d'),
  })
  expect(stderr).toBe('b\nc\na\nd\n')
})

test.each([
  'module (\r\n\t"m"\r\n)\r\nreplace x.org/near => "./my libs/near" // a => ./b\r\n',
  '\uFEFF// module other\nmodule `m`//own\nreplace(\nx.org/near v1.2.3 => `.\\my libs\\near`\n)',
])('go.mod may be written %j', async (text) => {
  const { stderr } = await runGo({
    'go.mod': text,
    'main.go': 'package main\nimport (_ "m/own"; _ "x.org/near")\nfunc main() {}',
    'own/own.go': library('own'),
    'my libs/near/near.go': library('near'),
  })
  expect(stderr).toBe('own\nnear\n')
})

test("a file's loop variables follow its //go:build line, or else its own module", async () => {
  const probe = (name, constraint = '') => `${constraint}\n\npackage ${name}
func init() {
  var first *int
  for i := 0; i < 2; i++ { if first == nil { first = &i } }
  print("${name}", *first, " ")
}`
  const { stderr } = await runGo({
    'go.mod': 'module m\ngo 1.23\nreplace x.org/near => ./near',
    'main.go': 'package main\nimport (_ "m/own"; _ "x.org/far"; _ "x.org/near")\nfunc main() {}',
    'own/a.go': probe('own'),
    'own/b.go': probe('own', '//go:build js && go1.21'),
    'near/go.mod': 'module x.org/near\ngo 1.20',
    'near/near.go': probe('near'),
    'vendor/modules.txt': '# x.org/far v1.0.0\n## explicit; go 1.13\nx.org/far\n',
    'vendor/x.org/far/a.go': probe('far'),
    'vendor/x.org/far/b.go': probe('far', '//go:build go1.23'),
  })
  expect(stderr).toBe('own0 own2 far2 far0 near2 ')
})

test.each([
  ['Latin-1', Buffer.from('package main\nvar a = "caf\xe9"', 'latin1'), 2, 13],
  ['a cut character', Buffer.from('\uFEFFpackage main\n// \uFFFD é \uFFFD').subarray(0, -1), 2, 8],
  ['UTF-16', Buffer.from('\uFEFFpackage main', 'utf16le'), 1, 1],
])('%s is refused where it stops being UTF-8', async (_, bytes, line, column) => {
  await expect(runGo({ 'main.go': bytes })).rejects.toMatchObject({
    code: 'go-bad-encoding',
    line,
    column,
  })
})

test('a byte order mark, CRLF and a replacement character are read as Go reads them', async () => {
  const text = '\uFEFFpackage main\r\nfunc main() {\r\nprint(len(`\uFFFD\r\n`))\r\n}\r\n'
  expect((await runGo(text)).stderr).toBe('4')
})

test.each([
  ['go 1.21', '2 2 8 8 '],
  ['go 1.22.0', '0 1 7 8 '],
  ['', '0 1 7 8 '],
])('with "%s" in go.mod, closures made in loops see %s', async (version, seen) => {
  const main = `func main() {
    var later []func()
    for i := 0; i < 2; i++ { later = append(later, func() { print(i, " ") }) }
    for _, n := range []int{7, 8} { later = append(later, func() { print(n, " ") }) }
    for _, each := range later { each() }
  }`
  expect((await runGo({ 'go.mod': version, 'main.go': mainPackage([], main) })).stderr).toBe(seen)
})

test('//go:embed fills strings, bytes and file systems', async () => {
  const main = `
    //go:embed hello.txt
    var text string
    //go:embed h*.txt
    var data []byte
    //go:embed pages
    var pages embed.FS
    func main() {
      page, _ := pages.ReadFile("pages/deep/a.html")
      _, err := pages.ReadFile("pages/.hidden")
      fmt.Println(text, data, string(page), err)
    }`
  const files = { 'hello.txt': 'é', 'pages/deep/a.html': '<p>', 'pages/.hidden': '' }
  const { stdout } = await runGo({ ...files, 'main.go': mainPackage(['embed', 'fmt'], main) })
  expect(stdout).toBe('é [195 169] <p> open pages/.hidden: file does not exist\n')
})

test('an unused variable only warns', async () => {
  const { code, warnings } = await runGo(mainPackage([], 'func main() { unused := 1 }'))
  expect([code, warnings.map(({ line }) => line)]).toEqual([0, [3]])
})

const CYCLE = {
  'go.mod': 'module m',
  'main.go': mainPackage(['m/a'], 'func main() {}'),
  'a/a.go': library('a', 'import _ "m/b"'),
  'b/b.go': library('b', 'import _ "m/a"'),
}

test.each([
  ['go-missing-package', 'os/exec', mainPackage(['os/exec'], 'func main() {}')],
  ['go-not-in-library', 'os.Open', mainPackage(['os'], 'func main() { os.Open("a") }')],
  ['go-missing-package', 'is relative', mainPackage(['./ui'], 'func main() {}')],
  ['go-no-member', 'not supported', mainPackage(['os'], 'func main() { os.Stdout.Chown(0, 0) }')],
  ['go-import-cycle', 'm/a → m/b → m/a', CYCLE],
  ['go-no-main', 'package main', 'package other\nfunc main() {}'],
  ['go-no-files', '/app', { 'notes.txt': '' }],
  [
    'go-embed-matches-nothing',
    'a.txt',
    mainPackage(['embed'], '//go:embed a.txt\nvar a string\nfunc main() {}'),
  ],
  [
    'go-misplaced-embed',
    'embed.FS',
    mainPackage(['embed'], '//go:embed main.go\nvar a int\nfunc main() {}'),
  ],
])('%s names %s', async (code, named, program) => {
  await expect(runGo(program)).rejects.toMatchObject({
    code,
    message: expect.stringContaining(named),
  })
})
