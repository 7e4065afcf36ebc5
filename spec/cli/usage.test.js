import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { folderWith } from './folder.js'
import { vugu } from './vugu.js'

test.each(['--help', '-h', 'help', 'serve --help'])(
  'vugu %s describes the commands',
  async (line) => {
    const { code, stdout } = await vugu('.', ...line.split(' '))
    expect(stdout).toMatch(/serve \[dir\][^]*check <files[^]*render <file>/)
    expect(code).toBe(0)
  },
)

test('vugu --version prints the version of the package', async () => {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'))
  expect(await vugu('/', '--version')).toEqual({ code: 0, stdout: `${version}\n`, stderr: '' })
})

test.each([
  [[], 'Name a command'],
  [['sevre'], 'did you mean serve?'],
  [['constructor'], 'is not a command'],
  [['serve', '--prot', '0'], 'did you mean --port?'],
  [['serve', '--port'], '--port needs a value'],
  [['serve', '--port', '70000'], 'from 0 to 65535'],
  [['serve', '--port=http'], 'from 0 to 65535'],
  [['serve', 'a', 'b'], 'one folder'],
  [['check'], 'files or folders'],
  [['dist', '.'], 'one folder and --out'],
  [['dist', '.', '--out', 'a', 'b'], 'one folder and --out'],
  [['dist', '.', '--out', 'a', '--prerender', '/', 'about'], 'not "about"'],
  [['dist', '.', '--out', 'a', '--prerender', '/../b'], 'takes paths'],
  [['render'], 'one file'],
  [['render', 'a.vugu', '--props', '{name: 1}'], 'not JSON'],
  [['render', 'a.vugu', '--props', '[]'], 'takes an object'],
])('the command line %j exits with 2', async (args, message) => {
  expect(await vugu(folderWith(), ...args)).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  })
})

test('nothing of the command line is in the browser bundles, nor the library in the router', () => {
  const sourcesOf = (name) => JSON.parse(readFileSync(`dist/${name}.js.map`, 'utf8')).sources.join()
  expect(sourcesOf('vugu')).not.toMatch(/lib\/cli|lib\/router|node_modules\/mime|chokidar/)
  expect(sourcesOf('router')).not.toMatch(/lib\/cli|interpreter\/(runtime|compile)|lit-html|acorn/)
})
