// @vitest-environment jsdom
// Each form of Vugu's markup, spelt as a file written for Vugu spells it.
import { describe, expect, test } from 'vitest'
import { settled, show } from '../support/app.js'

describe.each(['c', 'data', 'comp'])('with the component as %s', (c) => {
  test('vg-if', async () => {
    const { html, set } = await show(`<div><p vg-if='${c}.Open'>on</p></div>`, { Open: false })
    expect(html()).toBe('<div></div>')
    await set({ Open: true })
    expect(html()).toBe('<div><p>on</p></div>')
  })

  test('a range, with a block inside a paragraph', async () => {
    const source = `<p vg-for='_, tea := range ${c}.Teas'><div vg-html="tea"></div></p>`
    const { html } = await show(source, { Teas: ['a', 'b'] })
    expect(html()).toBe('<p><div>a</div></p><p><div>b</div></p>')
  })

  test('a bare collection gives key and value', async () => {
    const source = `<p vg-for='${c}.Teas'><b vg-content="key"></b><i vg-content="value"></i></p>`
    const { html } = await show(source, { Teas: ['a', 'b'] })
    expect(html()).toBe('<p><b>0</b><i>a</i></p><p><b>1</b><i>b</i></p>')
  })

  test('a dynamic attribute', async () => {
    const { html } = await show(`<p :style='"color:"+${c}.Ink' :id='"a"+"b"'></p>`, { Ink: 'red' })
    expect(html()).toBe('<p style="color:red" id="ab"></p>')
  })

  test('a method call and a statement as handlers', async () => {
    const { html, find } =
      await show(`<b @click='${c}.Add(event, 2)' vg-content='${c}.N'></b><i @click='${c}.N=-${c}.N'></i>
      <script>export default class { N = 1; Add(e, n) { e.PreventDefault(); this.N += n } }</script>`)
    const click = new MouseEvent('click', { cancelable: true })
    find('b').dispatchEvent(click)
    find('i').click()
    await settled()
    expect([html(), click.defaultPrevented]).toEqual(['<b>-3</b><i></i>', true])
  })
})

test.each([
  [
    `<p vg-for='i := 0; i < 2; i++'><div vg-content="i"></div></p>`,
    '<p><div>0</div></p><p><div>1</div></p>',
  ],
  [`<p vg-if="c.Word == &quot;hi&quot;">a</p><p vg-if='c.Word != "hi"'>b</p>`, '<p>a</p>'],
  [`<p vg-if='c.Err == nil && len(c.Word) > 1'>a</p>`, '<p>a</p>'],
  [
    `<div><p vg-content='"a <b>"'><p vg-content='vugu.HTML("<em>c</em>")'><p vg-html='12'> <!-- d --></div>`,
    '<div><p>a &lt;b&gt;</p><p><em>c</em></p><p>12</p></div>',
  ],
  [`<p vg-content='c.Badge'></p>`, '<p><b>new</b></p>'],
  [`<p vg-content='fmt.Sprintf("%s: %.1f", c.Word, 2)'></p>`, '<p>hi: 2.0</p>'],
  [
    `<video :width='1.5' :loop='true' :muted='false' :id='nil' :title='c.Size'></video>`,
    '<video width="1.5" loop="" title="2 m"></video>',
  ],
  [`<p vg-attr='vugu.VGAttributeListerFunc(c.list)'></p>`, '<p title="hi"></p>'],
  [`<p :='vugu.VGAttributeListerFunc(c.list)'></p>`, '<p title="hi"></p>'],
  [`<p vg-attr='c'></p>`, '<p lang="en"></p>'],
  [
    `<ul><li>a</li><vg-template vg-if="c.Word"><li>b</li><li>c</li></vg-template></ul>`,
    '<ul><li>a</li><li>b</li><li>c</li></ul>',
  ],
])('%s', async (markup, expected) => {
  const { html } = await show(`${markup}
    <script type="application/x-go">type Root struct { Word string \`vugu:"data"\` }</script>
    <script>export default class {
      Word = 'hi'
      Err = null
      Size = { String: () => '2 m' }
      Badge = { HTML: () => '<b>new</b>' }
      list() { return [{ Key: 'title', Val: this.Word }] }
      AttributeList() { return [{ Key: 'lang', Val: 'en' }] }
    }</script>`)
  expect(html()).toBe(expected)
})

test('a property is set, and no attribute', async () => {
  const { find, html } = await show('<div><input type="checkbox" .checked="true"/></div>')
  expect([find('input').checked, html()]).toEqual([true, '<div><input type="checkbox"></div>'])
})

test('the event has the methods of a DOMEvent', async () => {
  const { find, html } = await show(
    `<input @change='c.Take(event)'>{{ c.Text }}<script>export default class {
      Text = ''
      async Take(event) {
        const [text, env] = [event.PropString('target', 'value'), event.EventEnv()]
        await null
        env.Lock()
        this.Text = text
        env.UnlockRender()
      }
    }</script>`,
  )
  find('input').value = 'typed'
  find('input').dispatchEvent(new Event('change'))
  await settled()
  expect(html()).toBe('<input>typed')
})

test('Init, BeforeBuild and ctx.First() work', async () => {
  const { c, set } = await show(`<p></p><script>const calls = []; export default class {
    calls = calls
    Init() { calls.push('Init') }
    BeforeBuild() { calls.push('BeforeBuild') }
    Rendered(ctx) { calls.push(ctx.First()) }
  }</script>`)
  await set({})
  expect(c.calls).toEqual(['Init', 'BeforeBuild', true, 'BeforeBuild', false])
})

test('a root that is <html> owns the page', async () => {
  const source = `<html><head><title vg-content='c.Title'></title></head><body><p>a</p></body></html>`
  await show(source, { Title: 'Tea' })
  expect([document.title, document.querySelector('p').textContent]).toEqual(['Tea', 'a'])
})
