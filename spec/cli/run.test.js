import { execFileSync } from 'node:child_process'
import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { mainPackage } from '../go/support/go.js'
import { folderWith } from './folder.js'
import { CLI, vugu } from './vugu.js'

const folderOf = (imports, text) => folderWith({ 'main.go': mainPackage(imports, text) })

test.each(['main.go', '.'])(
  'vugu run %s passes on the arguments, both streams and the exit code',
  async (target) => {
    const folder = folderOf(
      ['fmt', 'os'],
      'func main() { fmt.Println(os.Args[1:]); println("é"); os.Exit(7) }',
    )
    expect(await vugu(folder, 'run', target, '-v', '--help', 'a b')).toEqual({
      code: 7,
      stdout: '[-v --help a b]\n',
      stderr: 'é\n',
    })
  },
)

test('a program reads its input and its environment', () => {
  const main = 'func main() { var a, b int; fmt.Scan(&a, &b); fmt.Println(a+b, os.Getenv("UNIT")) }'
  const options = { cwd: folderOf(['fmt', 'os'], main), input: '2\n3\n', env: { UNIT: 'kg' } }
  expect(`${execFileSync(process.execPath, [CLI, 'run', '.'], options)}`).toBe('5 kg\n')
})

test('a program ends while a goroutine waits for input that never comes', async () => {
  const main = 'func main() { go fmt.Scan(new(string)); time.Sleep(50 * time.Millisecond) }'
  expect((await vugu(folderOf(['fmt', 'time'], main), 'run', '.')).code).toBe(0)
})

test('a program may recurse half a million calls deep', async () => {
  const main =
    'func depth(n int) int { if n == 0 { return 0 }; return depth(n-1) + 1 }\nfunc main() { println(depth(5e5)) }'
  expect(await vugu(folderOf([], main), 'run', '.')).toMatchObject({ code: 0, stderr: '500000\n' })
})

test.each([
  ['var n int = "a"', 1, /^main\.go:3:27: .*\n[^]*\^/],
  ['a(); b()', 1, /^main\.go:3:15: a [^]*\nmain\.go:3:20: b /],
  ['panic("stop")', 2, /^panic: stop\n[^]*main\.go:3\n$/],
  ['js.FuncOf(nil); select {}', 2, /deadlock/],
])('%s exits with %i', async (body, code, report) => {
  const folder = folderOf(['syscall/js'], `func main() { ${body}; js.Null() }`)
  expect(await vugu(folder, 'run', '.')).toEqual({
    code,
    stdout: '',
    stderr: expect.stringMatching(report),
  })
})

test.each([
  [[], 2, 'takes a .go file or a folder'],
  [['other.go'], 1, 'does not exist'],
  [['notes.txt'], 1, 'neither a .go file nor a folder'],
])('vugu run %j is refused', async (args, code, message) => {
  const result = await vugu(folderWith({ 'notes.txt': '' }), 'run', ...args)
  expect(result).toEqual({ code, stdout: '', stderr: expect.stringContaining(message) })
})

test('a file that cannot be read is named', async () => {
  const folder = folderOf([], 'func main() {}')
  symlinkSync('loop.go', join(folder, 'loop.go'))
  expect(await vugu(folder, 'run', '.')).toEqual({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(/^vugu: .*loop\.go cannot be read \(ELOOP\)\.\n$/),
  })
})
