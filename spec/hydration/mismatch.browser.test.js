import { expect, test } from 'vitest'
import { expectIn, script } from '../support/in-page.js'
import { inApp, preRendered } from './pre-rendered.js'

const root = (markup) => ({ 'root.vugu': markup + script(`n = 1; name = ''`) })

const LATER = { props: { n: 2 } }

test.for([
  [
    'text',
    '<p>Count {{ c.n }}</p>',
    'the text "Count 1" where this renders the text "Count 2"',
    '<p>Count 2</p>',
  ],
  [
    'an attribute',
    '<p :title="c.n"></p>',
    'title="1" where this renders title="2"',
    '<p title="2"></p>',
  ],
  [
    'an attribute too many',
    '<p :hidden="c.n < 2"></p>',
    'hidden="" where this renders no hidden',
    '<p></p>',
  ],
  ['a model', '<input vg-model="c.n">', 'value="1" where this renders value="2"', '<input>'],
  [
    'vg-show',
    '<p vg-show="c.n > 1"></p>',
    'style="display: none" where this renders no style',
    '<p></p>',
  ],
  [
    'a missing element',
    '<b vg-if="c.n > 1">b</b>',
    'no element where this renders <b>',
    '<b>b</b>',
  ],
  [
    'an element too many',
    '<p><b vg-if="c.n < 2" id="x"></b></p>',
    '<b id="x"> where this renders no element',
    '<p></p>',
  ],
])('%s warns with its position, and is repaired', async ([, markup, difference, html]) => {
  const { page, hydrate, expectConsole } = await preRendered(root(`<main>\n  ${markup}</main>`))
  expectConsole(
    `The HTML has ${difference}, so it is repaired`,
    /hydration-mismatch]\n\S+root.vugu:2:3\n/,
  )
  await hydrate(LATER)
  expect(await page.evaluate(`$('main').innerHTML.replaceAll('<!---->', '').trim()`)).toBe(html)
})

test('a mismatch in a child names the child’s file, and a long text the part that differs', async () => {
  const { hydrate, expectConsole } = await preRendered({
    ...root('<main:Letter :n="c.n"/>'),
    'letter.vugu': `<p>${'word '.repeat(50)}{{ c.n }}</p>${script('n')}`,
  })
  expectConsole(/"…(word ){4}1" where this renders the text "…(word ){4}2".*\n\S+letter.vugu:1:1/)
  await hydrate(LATER)
})

test.for([
  [
    'one more element before it',
    '<p vg-if="c.n > 1"></p><input id="name" vg-model="c.name"><p></p>',
    ['p'],
  ],
  [
    'one field less before it',
    '<input vg-if="c.n < 2" id="other"><input id="name" vg-model="c.name">',
    [],
  ],
  [
    'other elements on both sides',
    '<b vg-if="c.n < 2"></b><input id="name" vg-model="c.name"><i vg-if="c.n > 1"></i>',
    ['i'],
  ],
  [
    'another id and the same name',
    '<input name="name" :id="c.n < 2 ? `name` : `other`" vg-model="c.name">',
    [],
  ],
  [
    'a new sibling and another class of its form',
    '<p vg-if="c.n > 1"></p><form :class="`n${c.n}`"><input id="name" vg-model="c.name"></form>',
    ['p'],
  ],
])('a field keeps what was typed, with %s', async ([, markup, made]) => {
  const { page, hydrate, expectConsole } = await preRendered(root(markup))
  expectConsole('hydration-mismatch')
  await page.type('#name', 'Ada')
  expect(await hydrate(LATER)).toEqual(made)
  await expectIn(page, '[c.name, document.activeElement.value]').toEqual(['Ada', 'Ada'])
})

test('the attributes that a whole page binds are repaired, and the page’s own stay', async () => {
  const { page, hydrate, expectConsole } = await preRendered(
    root(`<html :lang="c.n"><body :class="c.n < 2 ? 'old' : null"><p>a</p></body></html>`),
    { toPage: (html) => html.replace('<body', '<body id="own"') },
  )
  expectConsole('lang="1" where this renders lang="2"', 'class="old" where this renders no class')
  await hydrate(LATER)
  const state = `[$('html').lang, document.body.outerHTML]`
  expect(await page.evaluate(state)).toEqual(['2', '<body id="own"><p>a</p></body>'])
})

test.for(['type="password"', 'name="secret"', 'id="secret"'])(
  'what was typed in <input %s> does not go to another field',
  async (attribute) => {
    const markup = `<input vg-if="c.n < 2" ${attribute}><input vg-else vg-model="c.name">`
    const { page, hydrate, expectConsole } = await preRendered(root(markup))
    expectConsole(`<input ${attribute}> where this renders <input>`)
    await page.type('input', 'secret')
    await hydrate(LATER)
    expect(await page.evaluate(`[c.name, $('input').value]`)).toEqual(['', ''])
  },
)

test('a tick stays with its value when another choice comes before it', async () => {
  const markup = `<input vg-for="size of ['s', 'm', 'l'].slice(-c.n)" type="radio" name="size" :value="size" vg-model="c.name">`
  const { page, hydrate, expectConsole } = await preRendered(root(markup))
  expectConsole('hydration-mismatch')
  await page.click('input')
  await hydrate(LATER)
  await expectIn(page, `[c.name, $(':checked').value]`).toEqual(['l', 'l'])
})

test.for([1, 3])('the first of two rows keeps what was typed, when there are %i', async (count) => {
  const notes = Array(count).fill('')
  const markup = '<p vg-for="(note, i) of c.notes"><input vg-model="c.notes[i]"></p>'
  const { page, hydrate, expectConsole } = await preRendered({
    'root.vugu': markup + script(`notes = ['', '']`),
  })
  expectConsole('hydration-mismatch')
  await page.type('input', 'first')
  await hydrate({ props: { notes } })
  await expectIn(page, '[...c.notes]').toEqual(notes.with(0, 'first'))
})

test('a mismatch under a Builder warns too', async () => {
  const { page, expectConsole } = await preRendered(root('<p>old</p>'))
  expectConsole('the text "old" where this renders the text "new"')
  await page.evaluate(`import('/vugu.js').then(({ mount, VGNode, VGNodeType }) => {
    const p = new VGNode({ data: 'p' })
    p.appendChild(new VGNode({ type: VGNodeType.TextNode, data: 'new' }))
    return mount({ build: () => ({ out: [p] }) }, '#app', { hydrate: true }).then(() => {})
  })`)
  expect(await page.evaluate(`$('#app').innerHTML`)).toBe('<p>new</p>')
})

test('HTML that cannot be taken over is replaced, with a warning', async () => {
  const { page, hydrate, expectConsole } = await preRendered(root('<p>Count {{ c.n }}<br></p>'))
  expectConsole(/could not be taken over \(Error: no\).*hydration-failed/s)
  await page.evaluate(
    `{ Element.prototype.getAttributeNames = () => { delete Element.prototype.getAttributeNames; throw new Error('no') } }`,
  )
  expect(await hydrate()).toEqual(['p', 'br'])
  expect(await page.evaluate(`$('#app').textContent`)).toBe('Count 1')
})

test.for([
  [
    'indentation and comments around the HTML',
    (html) => inApp(`\n  <!-- app -->\n  ${html}\n`),
    [],
  ],
  ['a target that has no HTML', () => inApp('\n'), ['p']],
])('no mismatch: %s', async ([, toPage, made]) => {
  const { page, hydrate } = await preRendered(root('<p>{{ c.n }}</p>'), { toPage })
  expect(await hydrate()).toEqual(made)
  expect(await page.evaluate(`$('#app').innerHTML`)).toBe('<p>1</p>')
})

test('no mismatch: what a custom element has given itself', async () => {
  const DEFINITION = `<script>customElements.define('x-clock', class extends HTMLElement {
    constructor() { super(); window.made = (window.made ?? 0) + 1 }
    connectedCallback() { this.classList.add('live'); this.role = 'timer'; this.textContent = 'now' }
  })</script>`
  const { page, hydrate } = await preRendered(
    root('<x-clock :class="`n${c.n}`" vg-show="c.n > 1" .n="c.n"></x-clock>'),
    { toPage: (html) => inApp(html) + DEFINITION },
  )
  await hydrate()
  await page.evaluate('c.n++, vugu.update(c)')
  expect(await page.evaluate(`[$('x-clock').outerHTML, $('x-clock').n, made]`)).toEqual([
    '<x-clock class="live n2" role="timer">now</x-clock>',
    2,
    1,
  ])
})
