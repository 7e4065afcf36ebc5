import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { text } from 'node:stream/consumers'
import { expect, test } from 'vitest'
import { folderWith } from './folder.js'
import { CLI, vugu } from './vugu.js'

const withInit = (body) =>
  `<p>{{ c.text }}</p><script type="module">export default class { text = 'ok'; async init() { ${body} } }</script>`

const render = (source) => vugu(folderWith({ 'root.vugu': source }), 'render', 'root.vugu')

test('it prints a component, with its children and the props', async () => {
  const folder = folderWith({
    'my app #1/root.vugu': '<main:NameTag :Name="c.name"></main:NameTag>',
    'my app #1/name-tag.vugu': '<b>{{ c.Name }}</b>',
  })
  expect(
    await vugu(folder, 'render', 'my app #1/root.vugu', '--props', '{"name":"<Ада>"}'),
  ).toEqual({ code: 0, stdout: '<b>&lt;Ада&gt;</b>\n', stderr: '' })
})

test('it waits for an async compute, and warns on stderr', async () => {
  const { code, stdout, stderr } = await render(
    `<p><div>{{ c.text }}</div></p><script type="module">export default class { async compute() { this.text = await 'late' } }</script>`,
  )
  expect({ code, stdout }).toEqual({ code: 0, stdout: '<p><div>late</div></p>\n' })
  expect(stderr).toMatch(/\[invalid-nesting]\n.*root\.vugu:1:4/)
})

test('what a component logs goes to stderr, and its timers do not keep the command alive', async () => {
  expect(await render(withInit(`console.log('hello'); setInterval(() => {}, 1000)`))).toEqual({
    code: 0,
    stdout: '<p>ok</p>\n',
    stderr: 'hello\n',
  })
})

test.each([
  ['a fault in the markup', '<p>\n  {{ 1 + }}</p>', /^root\.vugu:2:\d+: .*\[bad-expression\]\n/],
  ['an expression that throws', '<p>{{ c.a.b }}</p>', /^root\.vugu:1:7: TypeError/],
  [
    'an init that rejects',
    withInit(`await 0; throw new Error('No data')`),
    /^root\.vugu:1:.*No data/,
  ],
  ['an init that never settles', withInit('await new Promise(() => {})'), /never comes/],
])('%s exits with 1, and prints no HTML', async (_, source, message) => {
  expect(await render(source)).toEqual({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(message),
  })
})

test.each([
  ['missing.vugu', 'vugu: missing.vugu does not exist.\n'],
  ['.', 'vugu: . is a folder. Name a .vugu file in it.\n'],
])('rendering %s says what is wrong with it', async (path, stderr) => {
  expect(await vugu(folderWith(), 'render', path)).toEqual({ code: 1, stdout: '', stderr })
})

const LONG = '<p vg-for="i of 100000">0123456789</p>'

test('a long page arrives whole through a pipe', async () => {
  expect((await render(LONG)).stdout).toHaveLength(100_000 * 17 + 1)
})

test('a reader that leaves early causes no error', async () => {
  const cwd = folderWith({ 'root.vugu': LONG })
  const child = spawn(process.execPath, [CLI, 'render', 'root.vugu'], { cwd })
  child.stdout.once('data', () => child.stdout.destroy())
  expect(await Promise.all([text(child.stderr), once(child, 'exit')])).toEqual(['', [0, null]])
})

test.each(['/vugu.js', 'vugu-js'])(
  "a store's file gets the running library as %s",
  async (name) => {
    const folder = folderWith({
      'root.vugu': `{{ store.n }} {{ reactive === vugu.reactive }}
      <script type="module">import { store, reactive } from './store.mjs'</script>`,
      'store.mjs': `import { reactive } from '${name}'; export { reactive }; export const store = reactive({ n: 1 })`,
    })
    expect(await vugu(folder, 'render', 'root.vugu')).toEqual({
      code: 0,
      stdout: '1 true\n',
      stderr: '',
    })
  },
)

test('a component gets the running library as /vugu.js', async () => {
  const folder = folderWith({
    'root.vugu': `{{ reactive === vugu.reactive }} {{ typeof Router }}
      <script type="module">
        import { reactive } from '/vugu.js'
        import { Router } from '/router.js'
      </script>`,
  })
  expect(await vugu(folder, 'render', 'root.vugu')).toEqual({
    code: 0,
    stdout: 'true function\n',
    stderr: '',
  })
})
