import { expect, test } from 'vitest'
import { expectIn, expectText, mounted, openWith, script } from '../support/in-page.js'

const LIFT = 'id="lifted" vg-js-populate="document.body.append(value)"'

test.for([
  `<div ${LIFT}>{{ c.n }}</div>`,
  `<p><b>b</b>{{ c.n }}<div ${LIFT} @ping.window="window.pings++">{{ c.n }}</div></p>`,
  `<div ${LIFT}>{{ c.n }}</div><b>b</b>`,
  `<div id="lifted" vg-js-create="queueMicrotask(() => document.body.prepend(value))">{{ c.n }}</div>`,
])(
  'an element that code has moved is kept up to date, and leaves with its component: %s',
  async (child) => {
    const { page, run } = await mounted(
      '<main:Child vg-if="c.on" :n="c.n"/><i>{{ c.n }}</i>',
      'on = true; n = 0',
      {
        'child.vugu': child + script('n = 0'),
      },
    )
    await run(`window.pings = 0; document.body.append(document.createElement('footer')); c.n++`)
    await expectText(page, 'body > #lifted').toBe('1')
    await run('c.on = false')
    await page.evaluate(`dispatchEvent(new Event('ping'))`)
    expect(
      await page.evaluate(`[$('#lifted'), !!$('footer'), $('#app').textContent, pings]`),
    ).toEqual([null, true, '1', 0])
    await run('c.on = true')
    await page.evaluate('app.unmount()')
    expect(await page.$('#lifted')).toBe(null)
  },
)

test('so is the root of a component that a hook has moved', async () => {
  const { page, run } = await mounted('<main:Child vg-if="c.n < 2" :n="c.n"/><i></i>', 'n = 0', {
    'child.vugu': `<div id="lifted">{{ c.n }}</div>
      ${script(`n = 0; rendered() { document.body.append(document.getElementById('lifted')) }`)}`,
  })
  await run('c.n++')
  await expectText(page, 'body > #lifted').toBe('1')
  await run('c.n++')
  expect(await page.$('#lifted')).toBe(null)
})

test('a row that code has moved leaves by itself', async () => {
  const { page, run } = await mounted(
    `<p vg-for="x of c.rows" vg-key="x" vg-js-create="x === 'b' && queueMicrotask(() => document.body.append(value))">{{ x }}</p>`,
    `rows = [...'abc']`,
  )
  await run('c.rows.reverse()')
  await expectText(page, 'p').toBe('c|a|b')
  await run(`c.rows = ['a']`)
  await expectText(page, 'p').toBe('a')
})

test.for(['.level', 'vg-model'])(
  '%s reaches the setter of an element that is defined later',
  async (binding) => {
    const name = binding === '.level' ? 'level' : 'value'
    const { page, run } = await mounted(`<late-dial ${binding}="c.n"></late-dial>`, 'n = 1')
    await page.evaluate(`window.got = []; customElements.define('late-dial', class extends HTMLElement {
    get ${name}() { return got.at(-1) }
    set ${name}(value) { got.push(value) }
  })`)
    await run('c.n++')
    expect(await page.evaluate('got')).toEqual([1, 2])
  },
)

test('a customised built-in element is upgraded, whenever it is defined', async () => {
  const { page, run } = await mounted(
    '<button vg-for="c.n" is="loud-button" .level="key"></button>',
    'n = 1',
  )
  await page.evaluate(`window.got = []; customElements.define('loud-button',
    class extends HTMLButtonElement { set level(value) { got.push(value) } }, { extends: 'button' })`)
  await run('c.n++')
  expect(await page.evaluate('got')).toEqual([0, 1])
})

test('no name of a field or an image hides a member of the DOM', async () => {
  const { page, run } = await mounted(
    `<input id="kept"><img vg-for="name of c.names" :name="name">
     <form vg-for="row of c.rows" vg-key="row" :id="row" :title="c.n" :class="'n' + c.n" :style="{ order: c.n }"
         .lang="'l' + c.n" @submit.prevent="c.n++" @click.outside="" vg-js-populate="">
       <input vg-for="name of c.names" :name="name" hidden><input name="remove" vg-model="c.text"><b vg-if="c.n % 2">odd</b>{{ c.n }}
     </form>
     <form vg-if="c.n < 3"><input vg-for="name of c.names" :name="name" hidden></form>
     <main:Late vg-if="c.n > 1" @picked="c.picked = true"/>`,
    `rows = [...'abc']; n = 0; text = ''; names = []
     init() {
       for (const node of [document, document.createElement('form')]) for (const name in node) this.names.push(name)
       // The test itself needs these.
       this.names = [...new Set(this.names)].filter((name) => !/^(querySelector|on)/.test(name))
     }`,
    {
      'late.vugu': `<form vg-js-populate="c.isSent || vugu.emit(c, 'picked'); c.isSent = true"><input name="dispatchEvent">late</form><style>b { color: red }</style>`,
    },
  )
  await page.evaluate(`window.kept = $('#kept'); window.first = $('#a')`)
  for (const change of ['c.rows.reverse()', 'c.rows.shift()', `c.rows.push('d')`])
    await run(`${change}; c.n++`)
  const read = `[...document.querySelectorAll('form')].map((form) =>
    Reflect.get(HTMLFormElement.prototype, 'textContent', form).trim())`
  expect(
    await page.evaluate(`[${read}, kept === $('#kept'), first === $('#a'), c.picked]`),
  ).toEqual([['odd3', 'odd3', 'odd3', 'late'], true, true, true])
  expect(await page.evaluate(`app.unmount(); $('form')`)).toBe(null)
})

test('nothing loads from inside an element whose content a browser does not show', async () => {
  const { page, server } = await mounted(
    `<noscript><img src="a.png"><img :src="'b.png'"><img vg-if="true" src="e.png">
       {{ vugu.HTML('<img src=f.png>') }}</noscript><iframe><img src="c.png"></iframe>
     <template><img src="d.png"></template><img id="shown" src="shown.svg">`,
    '',
    { 'shown.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>' },
  )
  await expectIn(page, `$('#shown').complete`).toBe(true)
  expect(server.requests.filter((path) => /\.(png|svg)$/.test(path))).toEqual(['shown.svg'])
})

const PLOTTER = { 'plotter.js': `window.Plotter = { draw: (element) => element.append('drawn') }` }

test('vg-js-create can use what a script of its file defines', async () => {
  const { page } = await mounted(
    '<div id="plot" vg-js-create="Plotter.draw(value)"></div><script src="plotter.js"></script>',
    '',
    PLOTTER,
  )
  await expectText(page, '#plot').toBe('drawn')
})

test('a hook that needs such a script too early is told what to do', async () => {
  const { expectConsole } = await openWith('<div vugu-mount="root.vugu"></div>', {
    ...PLOTTER,
    'root.vugu': `<script src="plotter.js"></script>${script('init() { Plotter.draw() }')}`,
  })
  expectConsole(/Plotter is not defined.*loads after the first build: use it in rendered\(\)/)
})

test('what vg-js-create puts into the body of a whole page stays', async () => {
  const { page } = await mounted(
    `<html><body vg-js-create="value.append('theirs ')"><p>own</p></body></html>`,
  )
  await expectText(page, 'body').toBe('theirs own')
})
