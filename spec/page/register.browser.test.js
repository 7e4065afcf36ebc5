import { expect, test } from 'vitest'
import { expectText, mounted, openWith, PANEL, rejection, script } from '../support/in-page.js'

const register = (page, tag, text) =>
  page.evaluate(
    async (tag, text) => {
      await window.api.register(tag, window.api.compile(text))
      return document.body.textContent
    },
    tag,
    text,
  )

test('register settles when the tags in the page show the component', async () => {
  const { page } = await openWith('<x-y name="Ann"></x-y>')
  expect(await register(page, 'x-y', `<p>Hi {{ c.name }}</p>${script(`name = ''`)}`)).toBe('Hi Ann')
})

test('registering again replaces live elements, which keep their inputs and state', async () => {
  const { page } = await openWith('<x-y name="Ann">!</x-y>')
  const version = (word) =>
    `<button @click="c.n++">${word} {{ c.name }} {{ c.n }}<vg-comp expr="c.DefaultSlot"/></button>
     ${script(`name = ''; n = 0`)}`
  await register(page, 'x-y', version('old'))
  await page.click('button')
  expect(await register(page, 'x-y', version('new'))).toBe('new Ann 1!')
  await page.$eval('x-y', (element) => void (element.name = 'Bo'))
  await expectText(page, 'button').toBe('new Bo 1!')
})

test('registering replaces the tag inside an app, whether it was an element or a component', async () => {
  const { page } = await mounted('<div><x-y></x-y></div>')
  const counted = script('init() { window.inits = (window.inits ?? 0) + 1 }')
  expect(await register(page, 'x-y', `<p>one</p>${counted}`)).toBe('one')
  expect(await page.evaluate('inits')).toBe(1)
  expect(await register(page, 'x-y', '<p>two</p>')).toBe('two')
  expect(await page.$('x-y')).toBe(null)
})

test('a faulty replacement leaves the component that works', async () => {
  const { page } = await openWith('<x-y></x-y>')
  await register(page, 'x-y', 'good')
  const error = await rejection(page, `api.register('x-y', api.compile('{{ a b }}'))`)
  expect(error.code).toBe('bad-expression')
  await page.evaluate(`document.body.append(document.createElement('x-y'))`)
  await expectText(page, 'x-y').toBe('good|good')
})

test.for([
  ['markup', '{{ c.no.such }}'],
  ['constructor', script('a = null.b')],
])('an element whose %s threw is mended by registering again', async ([, text]) => {
  const { page, expectConsole } = await openWith('<x-y></x-y>')
  expectConsole('TypeError')
  await register(page, 'x-y', text)
  await expectText(page, PANEL).toContain('TypeError')
  expect(await register(page, 'x-y', 'mended')).toBe('mended')
  await expectText(page, PANEL).toBe('')
})

test('of two sources for one tag the later wins, whichever loads first', async () => {
  const { page } = await openWith('<x-y></x-y>', {
    'slow.vugu': (request, response) => setTimeout(() => response.end('slow'), 200),
  })
  await page.evaluate(
    `Promise.all([api.register('x-y', 'slow.vugu'), api.register('x-y', api.compile('quick'))])`,
  )
  await expectText(page, 'x-y').toBe('quick')
})

test('an earlier source that loads first leaves the elements waiting for the later', async () => {
  const { page } = await openWith('<x-y></x-y>', {
    'slow.vugu': (request, response) => setTimeout(() => response.end('slow'), 200),
  })
  await page.evaluate(
    `Promise.all([api.register('x-y', api.compile('quick')), api.register('x-y', 'slow.vugu')])`,
  )
  await expectText(page, 'x-y').toBe('slow')
})

test.for(['div', 'vg-if', 'two words', ''])('the name "%s" is refused', async (tag) => {
  const { page } = await openWith('')
  const error = await rejection(page, `api.register('${tag}', api.compile('a'))`)
  expect(error.code).toBe('bad-tag')
})

test('a name without a hyphen works in templates, and warns if the page uses it', async () => {
  const { page, expectConsole } = await openWith(`<counter></counter><x-a></x-a>
    <template vugu="counter"><b>inner</b></template>
    <template vugu="x-a"><counter></counter></template>`)
  expectConsole(/<counter>.*hyphen/)
  await expectText(page, 'x-a > b').toBe('inner')
})
