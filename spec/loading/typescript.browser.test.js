import { expect, test } from 'vitest'
import { open } from '../support/browser.js'
import { expectText, openWith, rejection } from '../support/in-page.js'

test('types are stripped, by a file that loads only when a component asks for it', async () => {
  const { page, server } = await openWith('<div id="app"></div>', {
    'plain.vugu': '<p lang="en">plain</p><script type="module"></script>',
    'typed.vugu': `<button @click="c.add(2)">{{ c.total }} {{ Size[c.size] }} <Part/></button>
      <script lang="ts">
        import type { Gone } from './types.js'
        import Part from './plain.vugu'
        enum Size { Small, Large }
        interface Adder { add(n: number): void }
        export default class implements Adder {
          total: number = 1
          size = Size.Large as Size
          private add<T extends number>(n: T): void { this.total += n }
        }
      </script>`,
  })
  await page.evaluate(`api.load('plain.vugu')`)
  expect(server.requests).not.toContain('typescript.js')
  await page.evaluate(`api.mount('typed.vugu', '#app')`)
  await page.click('button')
  await expectText(page, 'button').toBe('3 Large plain')
  expect(server.requests).toContain('typescript.js')
})

test('a field that has only a type is declared, so assigning it renders', async () => {
  const { page } = await open({
    'root.vugu': `<p>{{ c.word }}</p><script lang="ts">
      export default class { word?: string; init() { setTimeout(() => (this.word = 'set')) } }</script>`,
  })
  await expectText(page, 'p').toBe('set')
})

test.for([
  ['a throw', `throw new Error('no' as string)`, 'script-threw'],
  ['a syntax error', 'let a: = 1', 'bad-script'],
])('%s below types that span lines has its true line', async ([, statement, code]) => {
  const { page } = await openWith('', {
    'a.vugu': `<p></p>\n<script lang="ts">\ninterface A {\n  a: 1\n}\ntype B =\n  | 1\n${statement}\n</script>`,
  })
  expect(await rejection(page, `api.load('a.vugu')`)).toMatchObject({ code, line: 8 })
})

test('a missing typescript.js is named', async () => {
  const { page, allowConsole } = await openWith('', {
    'a.vugu': '<p></p>\n<script lang="ts"></script>',
    'typescript.js': (request, response) => response.writeHead(404).end(),
  })
  allowConsole('404')
  const error = await rejection(page, `api.load('a.vugu')`)
  expect(error).toMatchObject({
    line: 2,
    message: expect.stringContaining('typescript.js, beside vugu.js'),
  })
})
