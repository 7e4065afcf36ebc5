// @vitest-environment jsdom
import { expect, test, vi } from 'vitest'
import { ChangeCounter, compile, HTML, reactive, renderToString, toRaw, update } from 'vugu-js'
import { Router } from 'vugu-js/router'
import { file, showCatching, showFiles } from '../components/files.js'
import { settled, show } from '../support/app.js'

/** Makes a store that the code of files knows as `store`. */
function share(state) {
  const store = reactive(state)
  vi.stubGlobal('store', store)
  return store
}

const COUNTS = 'renders = 0; rendered() { this.renders++ }'

// This comes first, as no store may have been made before it.
test('the first store of a page may be made and read in the middle of a build', async () => {
  const { html, c } = await show(
    file(
      '{{ c.store.n }}',
      '#store; get store() { return (this.#store ??= vugu.reactive({ n: 1 })) }',
    ),
  )
  await settled()
  c.store.n++
  await settled()
  expect(html()).toBe('2')
})

class Cart {
  items = []
  get count() {
    return this.items.length
  }
  add() {
    this.items.push(1)
  }
}

test.each([
  ['an object', { a: { n: 1 } }, 'store.a.n', (store) => store.a.n++, '2'],
  ['a new key', {}, 'store', (store) => (store.a = 1), '{"a":1}'],
  ['an array', [], 'store', (store) => store.push(1), '[1]'],
  ['a Map', new Map(), 'store', (store) => store.set('a', 1), '{"a":1}'],
  ['a Set', new Set(), 'store.has(1)', (store) => store.add(1), 'true'],
  ['an instance', new Cart(), 'store.count', (store) => store.add(), '1'],
  [
    'a ChangeCounter',
    Object.assign(new ChangeCounter(), { n: 0 }),
    'store.n',
    (store) => store.changed(store.n++),
    '1',
  ],
  ['markup', { text: null }, 'store.text', (store) => (store.text = HTML('<br>')), '<br>'],
])('a change to %s renders', async (_, state, expression, change, expected) => {
  const store = share(state)
  const { html } = await show(`{{ ${expression} }}`)
  change(store)
  await settled()
  expect(html()).toBe(expected)
})

test('it renders the apps that read that part in their last build, once, and no other', async () => {
  const store = share({ a: 0, b: 0, isOn: true })
  const apps = []
  for (const markup of [
    '{{ store.a }}',
    '{{ store.b }}',
    '<p vg-if="store.isOn">{{ store.a }}</p>',
    '<p @click="store.a"/>',
  ]) {
    apps.push(await show(file(markup, COUNTS)))
  }
  const rendersAfter = async (change) => {
    for (const { c } of apps) c.renders = 0
    await settled()
    const before = apps.map(({ c }) => c.renders)
    change()
    await settled()
    return apps.map(({ c }, index) => c.renders - before[index])
  }
  expect(await rendersAfter(() => (store.a += ++store.a))).toEqual([1, 0, 1, 0])
  expect(await rendersAfter(() => (store.isOn = false))).toEqual([0, 0, 1, 0])
  apps[0].app.unmount()
  expect(await rendersAfter(() => store.a++)).toEqual([0, 0, 0, 0])
})

test('a component with static data builds for what its markup or compute read, and only then', async () => {
  const store = share({ a: 0, b: 0, other: 0 })
  const { html, taken } = await showFiles({
    'root.vugu': '{{ store.other }}<main:Child/>',
    'child.vugu': file(
      '{{ store.a }}{{ c.b }}',
      "static data = []; compute() { note('built'); this.b = store.b }",
    ),
  })
  taken()
  for (const [name, expected, notes] of [
    ['other', '100', []],
    ['a', '110', ['built']],
    ['b', '111', ['built']],
  ]) {
    store[name]++
    await settled()
    expect([html(), taken()]).toEqual([expected, notes])
  }
})

test('a watcher follows a store that no markup reads, deep into an instance', async () => {
  const store = share(new Cart())
  const { notes } = await showFiles({
    'root.vugu': file(
      '',
      'init(ctx) { ctx.watch(() => store, ({ count }) => note(count), { deep: true }) }',
    ),
  })
  store.add()
  await settled()
  expect(notes).toEqual([1])
})

test('a build that failed on a store is tried again when that changes', async () => {
  const store = share({ user: { name: 'a' } })
  const { html, errors } = await showCatching({ 'root.vugu': '{{ store.user.name }}' })
  store.user = null
  await settled()
  store.user = { name: 'b' }
  await settled()
  expect([html(), errors.length]).toEqual(['b', 1])
})

test.each([
  ['its markup', { 'root.vugu': file('{{ store.n++ }}', COUNTS) }],
  ['its compute', { 'root.vugu': file('{{ store.n }}', `${COUNTS} compute() { store.n++ }`) }],
  [
    'a child',
    { 'root.vugu': file('{{ store.n }}<main:Child/>', COUNTS), 'child.vugu': '{{ store.n++ }}' },
  ],
])(
  'a change by %s in every build makes no series of renders, in two apps either',
  async (_, files) => {
    const store = share({ n: 0 })
    const apps = [await showCatching(files), await showCatching(files)]
    await settled()
    store.n = -1
    await settled()
    for (const { c, errors } of apps) {
      expect(c.renders).toBeLessThan(8)
      expect(errors).toEqual([])
    }
    expect(await renderToString(apps[0].url('root.vugu'))).toMatch(/^\d+$/)
  },
)

test('nor does a watcher that sees such a change keep it going', async () => {
  share({ rows: [] })
  const { c, errors } = await showCatching({
    'root.vugu': file(
      '<main:Child/>',
      `${COUNTS} init(ctx) { ctx.watch(() => store, () => {}, { deep: true }) }`,
    ),
    'child.vugu': file('', 'compute() { store.rows = [] }'),
  })
  await settled()
  expect([c.renders, errors]).toEqual([2, []])
})

test('what a child changes in its compute is shown by its parent', async () => {
  share({ title: '' })
  const { html, set } = await showFiles({
    'root.vugu': file('{{ store.title }}<main:Child :title="c.title"/>', "title = 'a'"),
    'child.vugu': file('', "title = ''; compute() { store.title = this.title }"),
  })
  await set({ title: 'b' })
  await settled()
  expect(html()).toBe('b')
})

test('the boxes of a model follow an array in a store that is changed in place', async () => {
  const store = share({ extras: [] })
  const { find } = await show('<input type="checkbox" value="milk" vg-model="store.extras">')
  store.extras.push('milk')
  await settled()
  expect(find('input').checked).toBe(true)
})

test('nothing else is wrapped: not a field, a component, a slot or the EventEnv', async () => {
  const store = share({ page: null })
  const list = []
  const { c, app, html } = await show('<vg-comp expr="store.page"/>', { list })
  const page = new (await compile(
    file('{{ c.secret }}', '#n = 7; get secret() { return this.#n }'),
  ))()
  Object.assign(store, { page, env: app.eventEnv, list })
  await update(c)
  expect(html()).toBe('7')
  expect([c.list === list, store.page === page, store.env === app.eventEnv]).toEqual([
    true,
    true,
    true,
  ])
  expect([store.list === list, toRaw(store.list) === list, reactive(list) === store.list]).toEqual([
    false,
    true,
    true,
  ])
})

test('a router works from inside a store', async () => {
  const { app } = await show('')
  const { router } = reactive({ router: new Router(app.eventEnv) })
  expect(router.href('/teas')).toBe('/teas')
})

test('a primitive and a private field are explained', async () => {
  await expect(compile(file('', '', '\nvugu.reactive(1)'))).rejects.toMatchObject({
    line: 2,
    message: expect.stringContaining('reactive({ value })'),
  })
  await expect(
    show(
      file(
        '{{ own.n }}',
        '',
        'const own = vugu.reactive(new (class { #n; get n() { return this.#n } })())',
      ),
    ),
  ).rejects.toThrow('#private')
})
