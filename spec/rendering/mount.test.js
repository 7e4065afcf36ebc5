// @vitest-environment jsdom
import { afterEach, expect, onTestFinished, test } from 'vitest'
import { compile, load, mount, update, VuguError } from 'vugu-js'
import { file, serveFiles } from '../components/files.js'
import { markupOf, settled, show } from '../support/app.js'

afterEach(() => document.body.replaceChildren())

async function mounted(...args) {
  const app = await mount(...args)
  onTestFinished(app.unmount)
  return app
}

test.each([
  ['a string', ({ url }) => url.href],
  ['a URL', ({ url }) => url],
  ['a promise of a class', ({ url }) => load(url)],
  ['a class', ({ Root }) => Root],
  ['an instance', ({ Root }) => new Root()],
])('the source may be %s', async (_, toSource) => {
  const url = (await serveFiles({ 'root.vugu': '<hr>' })).url('root.vugu')
  await mounted(toSource({ url, Root: await load(url) }))
  expect(markupOf(document.body)).toBe('<hr>')
})

test("the output replaces the target's children; the default is #vugu_mount_point", async () => {
  document.body.innerHTML = '<p id="vugu_mount_point">old</p><p id="a">old</p><p>old</p>'
  await mounted(compile('1'))
  await mounted(compile('2'), '#a')
  await mounted(compile('3'), document.body.lastChild)
  expect([...document.body.children].map(markupOf)).toEqual(['1', '2', '3'])
})

test.each(['#none', '##', null])('a target of %s rejects', async (target) => {
  const error = await mount(compile('a'), target).catch((thrown) => thrown)
  expect(error).toBeInstanceOf(VuguError)
  expect(error.code).toBe('missing-target')
})

test.each([42, {}, class {}, '<p>markup</p>'])('a source of %o rejects', async (source) => {
  await expect(mount(source)).rejects.toMatchObject({ code: 'not-a-component' })
})

test('props set fields before init', async () => {
  const text = file('{{ c.text }}', `name = ''; init() { this.text = 'Hi ' + this.name }`)
  expect((await show(text, undefined, { props: { name: 'you' } })).html()).toBe('Hi you')
})

test('root is the very instance that was given', async () => {
  const root = new (await compile('<hr>'))()
  expect((await mounted(root)).root).toBe(root)
})

test('after unmount, the nodes are gone and nothing renders', async () => {
  const { app, c, html } = await show('<p>{{ c.n }}</p>', { n: 1 })
  app.unmount()
  c.n = 2
  app.eventEnv.unlockRender()
  await update(c)
  await settled()
  expect(html()).toBe('')
})

test.each(['compute', 'rendered'])('%s may unmount its own app', async (hook) => {
  const text = file('<hr>', `stop; ${hook}() { this.stop?.() } destroy() { this.isGone = true }`)
  const { app, c, html, set } = await show(text)
  await set({ stop: app.unmount })
  await settled()
  expect([html(), c.isGone]).toEqual(['', true])
})

test('a second app in a target unmounts the first, unless it fails', async () => {
  const first = await mounted(compile(file('first', 'destroy() { this.isGone = true }')))
  await expect(mount(compile('{{ c.a.b }}'))).rejects.toThrow(VuguError)
  expect([document.body.textContent, first.root.isGone]).toEqual(['first', undefined])
  await mounted(compile('second'))
  first.unmount()
  expect([document.body.textContent, first.root.isGone]).toEqual(['second', true])
})

test('of two apps for one target, the later wins, whichever loads first', async () => {
  let arrive
  const slow = mounted(new Promise((resolve) => (arrive = resolve)))
  await mounted(compile('later'))
  arrive(compile('earlier'))
  await slow
  expect(document.body.textContent).toBe('later')
})

test('one object in two apps is rendered in both', async () => {
  const Log = await compile(file('<p @click="c.all.push(1)">{{ c.all.length }}</p>', 'all = []'))
  const log = new Log()
  const [one, two] = [await show(log), await show(log)]
  one.find('p').click()
  await settled()
  expect([one.html(), two.html()]).toEqual(['<p>1</p>', '<p>1</p>'])
})

test('a subclass keeps the markup', async () => {
  const Base = await compile(file('{{ c.name() }}', `name() { return 'base' }`))
  const { html } = await show(
    class extends Base {
      name = () => 'derived'
    },
  )
  expect(html()).toBe('derived')
})
