// Apps from each age of Vugu, and how their age is told.
import { describe, expect, test } from 'vitest'
import { fixture, go, goMod } from './app.js'
import { useApp } from './user.js'

describe('Vugu 0.1', () => {
  const usePantry = () =>
    useApp(fixture('pantry-0.1'), {
      body: '<div id="root_mount_parent"><i id="spinner">Loading</i></div>',
      served: { stock: '12 jars' },
    })

  test('an app without main or go.mod shows data, in markup by the rules of its time', async () => {
    const { shows, sees, printed } = await usePantry()
    await shows({
      '#spinner': null,
      '#root_mount_parent > .pantry > #types': '*main.Root *main.RootData map',
      '#counted span': '0|1|2',
      '#bare span': '0=rice|1=oats',
      '#unlooped span': 'once',
      '#contents > p': 'raw|2.5|<b>escaped</b> & safe|written',
      '#contents b': 'raw',
      '#labels > li': 'salt:250',
      '#shelf > li': 'flour:0|flour:1',
      '.pantry > mark': '*main.Badge *main.BadgeData {}',
    })
    await sees(
      `[$('#painted').style.color, $('#painted').title, $('#painted').dataset.weight]`,
    ).toEqual(['teal', 'false', '1.5'])
    await sees(`getComputedStyle($('.pantry')).paddingLeft`).toBe('4px')
    await sees(`getComputedStyle($('mark')).color`).toBe('rgb(1, 2, 3)')
    expect(printed[0]).toBe('Entering main()')
  })

  test('a handler is one call, whose arguments are those of the last render', async () => {
    const { shows, click, sees, printed, requestsFor } = await usePantry()
    // Each render calls Builds once for each of the two buttons.
    await click('#picks button:last-of-type')
    await shows({ '#picked': 'oats 2', '#note': null })
    await click('#picks button')
    await shows({ '#picked': 'rice 3' })
    await click('#toggle')
    await shows({ '#note': 'The pantry is open.' })

    await click('#inside')
    await shows({ '#stock': '12 jars' })
    await sees('location.pathname').toBe('/')
    expect(printed).toContain('inside link')
    expect(requestsFor('stock')).toBe(1)
  })

  test('its own main picks the components, and an instance lasts while its props hash the same', async () => {
    const { shows, click, prints, reports } = await useApp(fixture('stations-0.1'), {
      body: '<div id="timetable"></div>',
    })
    await shows({ '#timetable h1': 'Coast', aside: 'Way out|Fares|Delays', del: null })
    await prints('*main.Root Harbour', 'no start', 'new card')

    for (const button of ['#card', '#visit', '#same', '#card']) await click(button)
    await shows({ '#card': 'Harbour[] liked 2' })
    await prints()
    await click('#extend')
    await shows({ '#card': 'Harbour[B] liked 0' })
    await prints('new card')

    await click('#fail')
    await reports(/signal failure/)
    await click('#card')
    await shows({ '#card': 'Harbour[B] liked 1' })
  })
})

describe('Vugu 0.2', () => {
  test('a whole page from just after 0.1 has c, tags with a package, and a pointer for an event', async () => {
    const { page, shows, click, type, prints, sees } = await useApp(fixture('lines-0.2'), {
      served: { 'verses.css': 'ol { margin: 9px }' },
    })
    await click('#add')
    await click('#fold')
    await shows({
      title: 'Verses',
      'body > #poem strong': '0|1|2',
      'li em': '*|*|*',
      'li:last-of-type i': 'map[pitch:4 tone:low]',
      '#fold': 'true',
    })
    await sees(`[
      $('[type=checkbox]').checked, getComputedStyle($('ol')).margin,
      getComputedStyle($('#poem')).backgroundColor, getComputedStyle($('li')).color,
    ]`).toEqual([true, '9px', 'rgb(221, 221, 221)', 'rgb(0, 128, 0)'])

    await type('[type=text]', 'Rain')
    await page.keyboard.press('Tab')
    await prints(expect.stringMatching(/ title: Rain$/))
  })

  test('its event has the methods of today’s, and vuguSetup wires its components', async () => {
    const { shows, click, sees } = await useApp({
      'go.mod': goMod('v0.2.0', '1.13'),
      'root.vugu': `<div @click='c.Text = "bubbled"'>
        <a id="link" href="/elsewhere" @click="c.Handle(event)" vg-html="1.5"></a>
        <p vg-html="c.Text"></p><main:Wired></main:Wired>
      </div>${go(`
        type Root struct{ Text string }

        func (c *Root) Handle(e *vugu.DOMEvent) {
          e.PreventDefault()
          e.StopPropagation()
          text := fmt.Sprintln(e.Prop("type"), e.PropBool("bubbles"), e.PropFloat64("detail"), e.EventSummary()["button"],
            e.JSEvent().Get("type"), e.JSEventTarget().Get("id"), e.JSEventCurrentTarget().Get("id"))
          go func() {
            e.EventEnv().Lock()
            c.Text = text
            e.EventEnv().UnlockRender()
          }()
        }

        func vuguSetup(buildEnv *vugu.BuildEnv, eventEnv vugu.EventEnv) vugu.Builder {
          buildEnv.SetWireFunc(func(b vugu.Builder) { b.(*Wired).By = "setup" })
          return &Root{}
        }`)}`,
      'wired.vugu': `<b vg-html="c.By"></b>${go('type Wired struct{ By string }')}`,
    })
    await click('a')
    await shows({ a: '1.5', p: 'click true 1 0 click link link', b: 'setup' })
    await sees('location.pathname').toBe('/')
  })
})

test('before 0.3.3 a method named Init or Compute is no hook', async () => {
  const { shows, click } = await useApp({
    'go.mod': goMod('v0.3.2'),
    'root.vugu': `<button @click="c.Compute()" vg-content="c.Calls"></button>${go(`
      type Root struct{ Calls string }
      func (c *Root) Init()    { c.Calls += "init " }
      func (c *Root) Compute() { c.Calls += "compute " }
      func vuguSetup(*vugu.BuildEnv, vugu.EventEnv) vugu.Builder {
        root := &Root{}
        root.Init()
        return root
      }`)}`,
  })
  await click('button')
  await shows({ button: 'init compute' })
})

test('the newest Vugu has structs beside markup, and the loops of today’s Go', async () => {
  const { shows, click } = await useApp(fixture('notes-newest'))
  for (const place of [1, 3, 2]) await click(`button:nth-of-type(${place})`)
  await shows({ li: 'NOTE 0|NOTE 2|NOTE 1', b: 'note 1|note 2|note 0', footer: '3 notes' })
  await click('li')
  await shows({ li: 'NOTE 2|NOTE 1' })
  await click('li')
  await shows({ li: 'NOTE 1', footer: 'one note' })
})

test('v2 has its own import paths, and syscall/js for js', async () => {
  const { shows, click, sees } = await useApp(fixture('laps-v2'))
  for (let lap = 0; lap < 3; lap++) await click('#lap')
  await click('li:nth-of-type(2)')
  await shows({ li: '<lap 1>|<lap 3>', p: 'object', 'em > b': 'raw', del: null })
  await sees('document.title').toBe('2 laps')
})

describe('whether vg-html escapes', () => {
  const RAW = 'raw'
  const ESCAPED = '<b>raw</b>'

  test.each([
    ['a commit between 0.1 and 0.2', 'v0.1.1-0.20191208090309-0123456789ab', '*vugu.DOMEvent', RAW],
    ['a commit of 2019 with no tag', 'v0.0.0-20191020120000-0123456789ab', '*vugu.DOMEvent', RAW],
    ['0.3.0', 'v0.3.0', 'vugu.DOMEvent', ESCAPED],
    ['no go.mod and the old type of event', undefined, '*vugu.DOMEvent', RAW],
    ['no go.mod and today’s type of event', undefined, 'vugu.DOMEvent', ESCAPED],
  ])('with %s', async (_, version, eventType, text) => {
    const { shows, click } = await useApp({
      ...(version && { 'go.mod': goMod(version) }),
      'root.vugu': `<div><button @click="c.Show(event)">Show</button><p vg-html="c.Text"></p></div>
        ${go(`
          type Root struct{ Text string }
          func (c *Root) Show(event ${eventType}) { c.Text = "<b>raw</b>" }`)}`,
    })
    await click('button')
    await shows({ p: text })
  })
})
