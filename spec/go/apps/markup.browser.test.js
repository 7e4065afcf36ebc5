// Vugu's directives, with Go in them.
import { expect, test } from 'vitest'
import { fixture, go, goMod } from './app.js'
import { ENTERING, useApp } from './user.js'

const MARKUP = fixture('markup')

test('vg-if and vg-template take what an if statement takes, except on the top element', async () => {
  const { shows, click, prints, sees } = await useApp(MARKUP)
  await shows({
    '#flips': '0',
    '#secret': null,
    '#stock': '4 loaves',
    '#no-stock': null,
    '#entities': 'decoded!',
    '.even': '0|2|4',
    '#menu > li': 'Soup',
    'dl > *': 'rye|4|oat|1',
  })
  await sees(`document.querySelectorAll('#conditions').length`).toBe(1)

  await click('#toggle')
  await shows({ '#secret': 'The door is open.', '#menu > li': 'Soup|Pie|Tart' })
  await prints(ENTERING, expect.stringMatching(/^\d{4}\/\d\d\/\d\d \d\d:\d\d:\d\d open is true$/))
  await click('#flip')
  await shows({ '#secret': null, '#menu > li': 'Soup', '#flips': '1' })
})

test('vg-for takes every loop, and copies its variables unless told not to', async () => {
  const { shows, click } = await useApp(MARKUP)
  await shows({
    '#counted span': '3|2|1',
    '#ranged span': 'dill|mint|sage',
    '#indexed span': '0|1|2',
    '#bare div': '0=dill|1=mint|2=sage',
    '#bare-unused span': '*|*|*',
    '#bare-call span': 'a|b',
    '#bare-map span': 'one1',
    '#runes span': '0a|1é|3z',
    '#drained span': '7|8',
    '#nested div': '1020|30',
  })
  for (const [loop, picked] of [
    ['#own', '1 mint'],
    ['#own-counter', 'counter 1'],
    ['#shared', '2 sage'],
    ['#shared-counter', 'counter 3'],
  ]) {
    await click(`${loop} button:nth-of-type(2)`)
    await shows({ '#picked': picked })
  }
})

test('attributes are written, then bound in the order of their names, then listed', async () => {
  const { shows, click, sees } = await useApp(MARKUP)
  await shows({ '#sorted': 'amz' })
  await sees(`$('#sorted').getAttributeNames()`).toEqual(['id', 'data-a', 'data-m', 'data-z'])
  await sees(`[$('#twice').title, $('#twice').className]`).toEqual(['bound', 'bound'])
  await sees(`[$('#own-lister').title, $('#own-lister').lang]`).toEqual(['listed', 'listed'])
  await sees(`[$('svg').viewBox.baseVal.width, $('circle').getAttribute('cx')]`).toEqual([
    10,
    '0.500000',
  ])
  await sees(`[$('circle + circle').r.baseVal.value, $('mi') instanceof MathMLElement]`).toEqual([
    2,
    true,
  ])

  const state = `[
    $('#painted').style.background, $('#listed').style.color, $('#shorthand').style.color,
    $('#listed').lang, $('#listed').getAttribute('data-warm'), $('#locked').getAttribute('disabled'),
  ]`
  await sees(state).toEqual(['red', 'red', 'red', 'en', 'yes', 'disabled'])
  await click('#repaint')
  await sees(state).toEqual(['blue', 'blue', 'blue', 'en', null, null])
})

test('a property goes through JSON, keeps its case, and is set at each render', async () => {
  const { page, shows, click, sees } = await useApp(MARKUP)
  const properties = `[$('#holder')?.chartData, $('#holder')?.nothing, $('#holder')?.rawBytes]`
  await sees(properties).toEqual([{ title: 'red', Points: [1, 2.5] }, null, 'aGk='])

  await page.$eval('#holder', (holder) => Object.assign(holder, { chartData: 0, rawBytes: 0 }))
  await click('#never')
  await shows({ '#changes': '1' })
  await sees(`$('#never').checked`).toBe(false)
  await sees(properties).toEqual([{ title: 'red', Points: [1, 2.5] }, null, 'aGk='])

  await click('#repaint')
  await sees(`[$('#typed').value, $('#holder').chartData.title]`).toEqual(['blue', 'blue'])
})

test('a property that JSON cannot hold is a fault', async () => {
  const { reports } = await useApp({
    'go.mod': goMod('v0.3.4'),
    'root.vugu': '<div .queue="make(chan int)"></div>',
  })
  await reports(/chan int cannot become JSON/)
})

test('loose HTML and loose Go are read as Vugu reads them', async () => {
  const { page, shows, click, sees } = await useApp(MARKUP)
  await shows({
    '#unclosed > p': 'a <tag> as text|a tag as markup|42',
    '#unclosed em': 'tag',
    '#block-in-paragraph div': '0|1',
    '#unfinished': 'to do',
    '#commented': '42',
    '#raw-string': 'say "hi"',
    '#no-body td': '0|1',
  })
  await sees(`[$('#closed-image').alt, $('#area').value]`).toEqual(['no picture', '1 < 2'])

  await click('#long')
  await page.focus('#choice')
  await page.keyboard.press('ArrowDown')
  await shows({ '#chosen': 'milk' })
  await click('#long')
  await shows({ '#chosen': 'milk!!' })
})

test('vg-js-create comes before the children and vg-js-populate after, in every render', async () => {
  const { click, prints, sees } = await useApp({
    'go.mod': goMod('v0.3.4'),
    'root.vugu': `<div>
      <ul id="outer" vg-js-create='note("create", value)' vg-js-populate='note("populate", value)'>
        <li id="inner" vg-js-create='note("create", value)' vg-js-populate='note("populate", value)'><b></b></li>
      </ul>
      <canvas width="20" height="20" vg-js-create="c.canvas = value" vg-js-populate="c.draw(value)"></canvas>
      <button @click='c.Ink = "#0000ff"; fmt.Println(c.canvas.Get("width").Int())'>Blue</button>
    </div>${go(`
      type Root struct {
        Ink    string
        canvas js.Value
      }

      func note(step string, element js.Value) {
        fmt.Println(step, element.Get("id").String(), element.Get("childElementCount").Int())
      }

      func (c *Root) draw(value js.Value) {
        pen := value.Call("getContext", "2d")
        pen.Set("fillStyle", c.Ink)
        pen.Call("fillRect", 0, 0, 20, 20)
      }`)}`,
  })
  const pixel = `[...$('canvas').getContext('2d').getImageData(5, 5, 1, 1).data]`
  await prints(ENTERING, 'create outer 0', 'create inner 0', 'populate outer 1', 'populate inner 1')
  await click('button')
  await prints('20', 'create outer 1', 'create inner 1', 'populate outer 1', 'populate inner 1')
  await sees(pixel).toEqual([0, 0, 255, 255])
})
