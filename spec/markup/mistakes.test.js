// @vitest-environment jsdom
import { expect, test } from 'vitest'
import { compile, LineCounter } from 'vugu-js'
import { show } from '../support/app.js'
import { expectConsole } from '../support/console.js'

const script = (code) => `<script type="module">${code}</script>`

test.each([
  ['a component script inside the markup', `<div>\n${script('export default class {}')}</div>`],
  ['a key name on a click', '<p\n@click.enter="c.n++"></p>'],
  ['a listener on a page asset', '<link rel="stylesheet"\n@load="c.n++">'],
  ['bound content in a scoped style', '<style scoped\nvg-content="c.css"></style>'],
])('%s, which would do nothing, is a fault', async (_, text) => {
  await expect(compile(text)).rejects.toMatchObject({
    code: 'misplaced-directive',
    line: 2,
    column: 1,
  })
})

test('<template> as a wrapper points to <vg-template>', async () => {
  expectConsole('Write <vg-template>')
  await compile('<template vg-if="true">x</template>')
})

test('a value that is named after the file is not its component', async () => {
  const text = `{{ Colors[0] }}${script('const Colors = ["red"]')}`
  expect((await show(compile(text, { url: 'colors.vugu' }))).html()).toBe('red')
})

test('an imported class that is named after the file is left alone', async () => {
  const type = await compile(script("import { LineCounter } from 'vugu-js'"), {
    url: 'line-counter.vugu',
  })
  expect(type).not.toBe(LineCounter)
  expect('build' in LineCounter.prototype).toBe(false)
})

test('a style is scoped whatever stands before that attribute', async () => {
  const { find } = await show('<p></p><style vg-if="1 > 0" scoped>p { top: 0 }</style>')
  expect(document.querySelector('style').textContent).toBe(
    `p[${find('p').getAttributeNames()}] { top: 0 }`,
  )
})

test('a loop variable called event hides the DOM event', async () => {
  const { find, c } = await show('<a vg-for="event of c.all" @click="c.seen = event"></a>', {
    all: ['gig'],
    seen: '',
  })
  find('a').click()
  expect(c.seen).toBe('gig')
})
