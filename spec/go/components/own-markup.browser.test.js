// What this library adds to Vugu's markup, in Go files, and the way between the two languages.
import { expect, test } from 'vitest'
import { expectIn, expectText, openWith, script } from '../../support/in-page.js'
import { go } from '../apps/app.js'

/** Mounts root.vugu. `tags` are registered first. */
async function mountGo(files, tags = []) {
  const links = tags.map((tag) => `<link rel="vugu" href="${tag}.vugu">`).join('')
  const opened = await openWith(`${links}<div vugu-mount="root.vugu"></div><aside></aside>`, {
    'vugu-files.json': JSON.stringify({ version: 1, files: Object.keys(files) }),
    ...files,
  })
  await opened.page.waitForSelector('[vugu-mount] *')
  return opened
}

async function retype(page, selector, text) {
  await page.click(selector, { count: 3 })
  await page.keyboard.press('Backspace')
  await page.keyboard.type(text)
}

test('vg-model assigns any addressable value, in its own type', async () => {
  const { page } = await mountGo({
    'root.vugu': `
      <input id="name" vg-model.trim="c.User.Name"><input id="age" vg-model="c.User.Age">
      <input id="price" type="number" step="any" vg-model="c.Price"><input id="code" type="number" vg-model="code">
      <input id="note" vg-model='c.Notes["a"]'><input id="ok" type="checkbox" vg-model="c.OK">
      <input vg-for="n := range 3" class="pick" type="checkbox" :value="n" vg-model="c.Picks">
      <select vg-model="c.Size"><option value="0">small</option><option value="1">large</option></select>
      <input vg-for="i := range c.Rows" class="row" vg-model="c.Rows[i].N">
      <p>{{ fmt.Sprintf("%q %v %v %q %v %v %v %v %v", c.User.Name, c.User.Age, c.Price, code, c.Notes, c.OK, c.Picks, c.Size, c.Rows) }}</p>
      ${go(`type Size int
        func (s Size) String() string { return []string{"S", "L"}[s] }
        type User struct{ Name string; Age int8 }
        var code string
        type Root struct{ User *User; Price float64; Notes map[string]string; OK bool; Picks []int; Size Size; Rows []struct{ N int } }
        func (c *Root) Init() { c.User, c.Notes, c.Rows = &User{Age: 30}, map[string]string{}, make([]struct{ N int }, 2) }`)}`,
  })
  await page.type('#name', ' Zoë ')
  await retype(page, '#age', '-12')
  await retype(page, '#price', '1.05')
  await page.type('#code', '12')
  await page.type('#note', 'x')
  await page.click('#ok')
  await page.click('.pick:nth-of-type(9)')
  await page.select('select', '1')
  await retype(page, '.row', '')
  await expectText(page, 'p').toBe('"Zoë" -12 1.05 "12" map[a:x] true [2] L [{0} {0}]')
  expect(await page.$$eval('#age, #price, .row', (all) => all.map(({ value }) => value))).toEqual([
    '-12',
    '1.05',
    '',
    '0',
  ])

  await retype(page, '#age', '300')
  await expectText(page, 'p').toMatch(/^"Zoë" 0 /)
  expect(await page.$eval('#age', ({ value }) => value)).toBe('300')
})

test('vg-else, modifiers, vg-show, vg-ref, transitions, teleports and scoped styles', async () => {
  const { page } = await mountGo({
    'root.vugu': `
      <form @submit.prevent="c.N++; c.Box.Call(\`focus\`)"><input vg-ref="c.Box"><button>go</button></form>
      <p vg-if="c.N == 0">none</p><p vg-else-if="half := c.N / 2; half == 0" vg-transition>{{ half }} pairs</p><p vg-else>many</p>
      <b class="always" :class='map[bool]string{true: "on"}[c.N > 0]' vg-show="c.N > 0">{{ []int{1, 2}[1] }}</b>
      <vg-teleport to="aside"><i>{{ c.N }}</i></vg-teleport>
      <style scoped>i { color: rgb(0, 128, 0) }</style>
      ${go('type Root struct{ N int; Box js.Value }')}`,
  })
  await expectText(page, 'p, aside i, b').toBe('none|2|0')
  expect(await page.$eval('b', (b) => b.checkVisibility())).toBe(false)
  await page.click('button')
  await expectText(page, 'p, aside i').toBe('0 pairs|1')
  expect(await page.$eval('b', (b) => [b.checkVisibility(), b.className])).toEqual([
    true,
    'always on',
  ])
  await expectIn(page, 'document.activeElement.localName').toBe('input')
  expect(await page.$eval('i', (i) => getComputedStyle(i).color)).toBe('rgb(0, 128, 0)')
})

test('vg-model, vg-ref and a listener work on the tag of a Go component', async () => {
  const { page } = await mountGo({
    'root.vugu': `<Stars vg-model="c.Stars" vg-ref="c.Child" @click="c.Clicks++"/><i @click="c.Stars = 5">five</i>
      <p>{{ c.Stars }} {{ c.Clicks }} {{ c.Child != nil }}</p>
      ${go('type Root struct{ Stars, Clicks int; Child *Stars }')}`,
    'stars.vugu': `<button @click="c.Value++">{{ c.Value }}</button>${go('type Stars struct{ Value int }')}`,
  })
  await page.click('button')
  await expectText(page, 'button, p').toBe('1|1 1 true')
  await page.click('i')
  await expectText(page, 'button, p').toBe('5|5 1 true')
})

test('a row whose struct is unchanged keeps its handlers, and a handler has its own copy', async () => {
  const { page } = await mountGo({
    'root.vugu': `<button vg-for="_, row := range c.Rows" vg-key="row.ID" @click="c.remove(row.ID); c.Gone = row.Name">{{ row.Name }}</button>
      <p>{{ c.Gone }}</p>
      ${go(`import "slices"
        type Row struct{ ID int; Name string }
        type Root struct{ Rows []Row; Gone string }
        func (c *Root) Init() { c.Rows = []Row{{1, "a"}, {2, "b"}, {3, "c"}} }
        func (c *Root) remove(id int) { c.Rows = slices.DeleteFunc(c.Rows, func(row Row) bool { return row.ID == id }) }`)}`,
  })
  await page.evaluate(() => {
    window.last = document.querySelector('button:nth-of-type(3)')
  })
  await page.click('button')
  await expectText(page, 'button, p').toBe('b|c|a')
  await page.click('button')
  await expectText(page, 'button, p').toBe('c|b')
  await expectIn(page, `last === document.querySelector('button')`).toBe(true)
})

test('Go uses a JavaScript component by its tag', async () => {
  const { page } = await mountGo(
    {
      'root.vugu': `<js-card :tea="c.Tea" size="2" vg-model="c.Note" @Save='c.Got = event.PropString("text")' @ping='c.Got = event.PropString("detail")'>
          <b @click='c.Tea.Name += "!"'>{{ c.Tea.Name }}</b>
        </js-card><p>{{ c.Got }} {{ c.Note }}</p>
        ${go(`type Root struct{ Got, Note string; Tea struct{ Name string \`json:"name"\`; secret int } }
          func (c *Root) Init() { c.Tea.Name = "Thé" }`)}`,
      'js-card.vugu': `<div><i>{{ c.tea }} {{ c.size + 1 }}</i><vg-comp expr="c.DefaultSlot"/><input vg-model="c.value">
        <button id="save" @click="c.Save({ text: 'saved' })"></button><button id="ping" @click="vugu.emit(c, 'ping', 'pinged')"></button></div>
        ${script("tea = null; size = 0; value = ''")}`,
    },
    ['js-card'],
  )
  await page.click('b')
  await expectText(page, 'i, b').toBe('{"name":"Thé!"} 3|Thé!')
  await page.type('input', 'hi')
  await page.click('#save')
  await expectText(page, 'p').toBe('saved hi')
  await page.click('#ping')
  await expectText(page, 'p').toBe('pinged hi')
})

test('JavaScript uses a Go component by its tag, by its file and by an import', async () => {
  const { page } = await mountGo(
    {
      'root.vugu': `<go-card id="tag" :teas="[{ name: 'Thé' }]" vg-model="c.count" @Save="c.got = event.Text" :format="(n) => '#' + n">
          <b>{{ c.count }}</b>
        </go-card><main:GoCard value="7"/><Card :Value="8"/><p>{{ c.got }}</p>
        <script type="module">import Card from './go-card.vugu'; export default class { count = 1; got = '' }</script>`,
      'go-card.vugu': `<div vg-attr="c.AttrMap"><i>{{ c.Teas }} {{ c.Value }}</i><vg-comp expr="c.DefaultSlot"/>
        <button @click='c.Value++; c.Save.SaveHandle(SaveEvent{c.Format(c.Value)})'></button></div>
        ${go(`//vugugen:event Save
          type SaveEvent struct{ Text string }
          type GoCard struct{ Teas []struct{ Name string }; Value int; Save SaveHandler; Format func(int) string; DefaultSlot vugu.Builder; AttrMap vugu.AttrMap }`)}`,
    },
    ['go-card'],
  )
  await expectText(page, 'i, b').toBe('[{Thé}] 1|1|[] 7|[] 8')
  await page.click('#tag button')
  await expectText(page, '#tag i, b, p').toBe('[{Thé}] 2|2|#2')
})

test('a Go child that blocks holds up the render of a JavaScript parent', async () => {
  const { page } = await mountGo({
    'root.vugu': `<button @click="c.n++">{{ c.n }}</button><main:Slow :n="c.n"/>
      ${script('n = 0; rendered() { (window.seen ??= []).push(document.querySelector("[vugu-mount]").textContent) }')}`,
    'slow.vugu': `<i vg-for="_, n := range c.twice()">{{ n }}</i>${go(`import "time"
      type Slow struct{ N int }
      func (c *Slow) twice() []int { time.Sleep(20 * time.Millisecond); return []int{c.N, c.N} }`)}`,
  })
  await page.click('button')
  await expectIn(page, 'seen').toEqual(['000', '111'])
})
