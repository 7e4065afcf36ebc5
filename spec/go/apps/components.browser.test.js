// Component tags: their fields, keys, slots and events.
import { expect, test } from 'vitest'
import { fixture, go, goMod } from './app.js'
import { ENTERING, NEWEST, useApp } from './user.js'

test('a tag assigns fields as Go does, and gathers the rest in AttrMap', async () => {
  const { shows, click, sees } = await useApp({
    'go.mod': goMod('v0.3.4'),
    'root.vugu': `<div>
      <ul>
        <main:Entry File="notes.txt" :Line="1 + rand.Int63n(1)"></main:Entry>
        <main:Entry vg-for='i := int64(2); i < 4; i++' File="7" :Line="i"></main:Entry>
      </ul>
      <main:Gauge Unit="true" :Ratio='/* a whole number */ 3' :Steps="4.0" :Copy="c.Size" :Shared="&c.Size"
        :Format='func(n uint8) string { return fmt.Sprint(n, " steps") }'
        role="meter" :data-width="c.Size.W" :hidden="false" :camelKey="1.5"></main:Gauge>
      <p id="size" vg-content="c.Size"></p>
    </div>${go(`
      import "math/rand"
      type size struct{ W, H int }
      type Root struct{ Size size }`)}`,
    'entry.vugu': `<li><b vg-content='c.File'></b>:<i vg-content='c.Line'></i></li>${go(`
      type Entry struct {
        File string
        Line int64
      }`)}`,
    'gauge.vugu': `<div id="gauge" vg-attr="c.AttrMap">
      <p id="fields" vg-content='fmt.Sprintf("%q %v %s", c.Unit, c.Ratio/2, c.Format(c.Steps))'></p>
      <p id="rest" vg-content='fmt.Sprintf("%v %T", map[string]interface{}(c.AttrMap), c.AttrMap["camelKey"])'></p>
      <button @click='c.Copy.H = 9; c.Shared.W++; c.AttrMap["stray"] = 1'>Widen</button>
    </div>${go(`
      type Gauge struct {
        Unit    string
        Ratio   float64
        Steps   uint8
        Copy    size
        Shared  *size
        Format  func(uint8) string
        AttrMap vugu.AttrMap
      }`)}`,
  })
  await shows({
    'ul > li': 'notes.txt:1|7:2|7:3',
    '#fields': '"true" 1.5 4 steps',
    '#rest': 'map[camelKey:1.5 data-width:0 hidden:false role:meter] float64',
  })
  await click('button')
  await shows({
    '#size': '{1 0}',
    '#rest': 'map[camelKey:1.5 data-width:1 hidden:false role:meter] float64',
  })
  await sees(`[$('#gauge').role, $('#gauge').dataset.width, $('#gauge').hidden]`).toEqual([
    'meter',
    '1',
    false,
  ])
})

test('an instance is wired when new, then gets bound fields, written ones, listeners and slots', async () => {
  const { prints, click } = await useApp({
    'go.mod': goMod('v0.4.0', '1.21'),
    'root.vugu': `<div>
      <main:Probe vg-var="probe" @Poke="" Text="written" :Z='probe.note("Z")' :A='probe.note("A")'>slot</main:Probe>
      <button @click="">Again</button>
    </div>`,
    'probe.vugu': `<p></p>`,
    'probe.go': `package main

      import (
        "fmt"

        "github.com/vugu/vugu"
      )

      //vugugen:event Poke

      type Probe struct {
        A, Z, Text  string
        Poke        PokeHandler
        DefaultSlot vugu.Builder
      }

      func (c *Probe) note(step string) string {
        fmt.Printf("%s: %q %q %q %t %t\\n", step, c.A, c.Z, c.Text, c.Poke != nil, c.DefaultSlot != nil)
        return step
      }

      func (c *Probe) Init() { c.note("init") }

      func vuguSetup(buildEnv *vugu.BuildEnv, eventEnv vugu.EventEnv) vugu.Builder {
        buildEnv.SetWireFunc(func(b vugu.Builder) { b.(*Probe).note("wire") })
        return &Root{}
      }`,
  })
  await prints(
    ENTERING,
    'wire: "" "" "" false false',
    'A: "" "" "" false false',
    'Z: "A" "" "" false false',
    'init: "A" "Z" "written" true true',
  )
  await click('button')
  await prints('A: "A" "Z" "written" true true', 'Z: "A" "Z" "written" true true')
})

/** Lists of rows, each of which shows the name that it has now and the one that it began with. */
const keyedLists = (version, language, lists) => ({
  'go.mod': goMod(version, language),
  'root.vugu': `<div>
    ${lists}
    <button @click='c.Names = []string{"c", "a"}'>Change</button>
  </div>${go(`
    type Root struct{ Names []string }
    type place struct{ shelf int; name string }
    func (c *Root) Init() { c.Names = []string{"a", "b", "c"} }`)}`,
  'row.vugu': `<b vg-content='c.Name + " was " + c.first'></b>${go(`
    type Row struct{ Name, first string }
    func (c *Row) Init() { c.first = c.Name }`)}`,
})

const BY_KEY = 'c was c|a was a'
const BY_INDEX = 'c was a|a was b'

test('up to 0.4 an instance follows its own key, its loop’s key, or the first variable', async () => {
  const row = '<main:Row :Name="name"></main:Row>'
  const loop = 'vg-for="_, name := range c.Names"'
  const { shows, click } = await useApp(
    keyedLists(
      'v0.4.0',
      '1.21',
      `<p id="own"><main:Row ${loop} vg-key="name" :Name="name"></main:Row></p>
      <p id="struct"><main:Row ${loop} vg-key="place{1, name}" :Name="name"></main:Row></p>
      <p id="loop"><span ${loop} vg-key="name"><i>${row}</i></span></p>
      <p id="nearer"><span vg-for="i, name := range c.Names" vg-key="name"><main:Row vg-key="i" :Name="name"></main:Row></span></p>
      <p id="blank"><span ${loop}>${row}</span></p>
      <p id="bare"><main:Row vg-for="c.Names" :Name="value"></main:Row></p>
      <p id="first"><span vg-for="name := range map[string]bool{c.Names[0]: true}">${row}</span></p>
      <p id="inner"><span vg-for="[]int{0}"><span ${loop}>${row}</span></span></p>
      <p id="alone"><main:Row vg-key="len(c.Names)" :Name="c.Names[0]"></main:Row></p>
      <p id="unkeyed"><main:Row :Name="c.Names[0]"></main:Row></p>`,
    ),
  )
  await click('button')
  await shows({
    '#own b': BY_KEY,
    '#struct b': BY_KEY,
    '#loop b': BY_KEY,
    // In Vugu the tag's key overrides the loop's. Here it counts within the row that the loop's picks.
    '#nearer b': BY_KEY,
    '#blank b': BY_INDEX,
    '#bare b': BY_INDEX,
    '#first b': 'c was c',
    '#inner b': BY_INDEX,
    '#alone b': 'c was c',
    '#unkeyed b': 'c was a',
  })
})

test('in the newest Vugu an instance follows the key on its tag, and here its loop too', async () => {
  const { shows, click } = await useApp(
    keyedLists(
      NEWEST,
      '1.23',
      `<p id="own"><main:Row vg-for="_, name := range c.Names" vg-key="name" :Name="name"></main:Row></p>
      <p id="loop"><span vg-for="_, name := range c.Names" vg-key="name"><main:Row :Name="name"></main:Row></span></p>
      <p id="unkeyed"><main:Row vg-for="_, name := range c.Names" :Name="name"></main:Row></p>
      <p id="inside"><span vg-for="i := range len(c.Names)"><main:Row vg-key="i" :Name="c.Names[i]"></main:Row></span></p>`,
    ),
  )
  await click('button')
  await shows({ '#own b': BY_KEY, '#inside b': BY_INDEX })
  // Vugu gives all the rows of these two one key.
  await shows({ '#loop b': BY_KEY, '#unkeyed b': BY_INDEX })
})

test('a key leaves a plain element alone, but a loop’s key, unlike in Vugu, moves its rows', async () => {
  const { page, type, shows, sees } = await useApp({
    'go.mod': goMod('v0.3.4'),
    'root.vugu': `<div>
      <p vg-key="c.Text"><input @input='c.Text = event.PropString("target", "value")'></p>
      <b vg-for='_, text := range []string{c.Text, "last"}' vg-key="text" vg-if='text != ""' vg-content="text"></b>
    </div>${go('type Root struct{ Text string }')}`,
  })
  await shows({ b: 'last' })
  await page.$eval('b', (row) => (window.firstRow = row))
  await type('input', 'a')
  await shows({ b: 'a|last' })
  await page.keyboard.type('b')
  await shows({ b: 'ab|last' })
  await sees('[document.activeElement.value, firstRow.textContent]').toEqual(['ab', 'last'])
})

test('slots close over their parent’s scope, by name or in a map', async () => {
  const { shows, click, sees } = await useApp(fixture('slots'))
  await shows({
    '#plain main': 'Owed: 0 More',
    '#named main > i': 'first|second',
    '#named footer': 'End of Ledger',
    '#blank main': '',
    '#mixed > *': 'plain|named',
    '.tally': 'north 0|south 0',
    '#grid > span': '3 columns|kg|',
    '#wrapped main': '(0)',
  })
  await sees(`['#plain', '#named', '#blank'].map((id) => $(id).dataset.slots)`).toEqual([
    'true false',
    'true true',
    'false false',
  ])

  await click('#south .tally')
  await click('#plain button')
  await click('#imperial')
  await shows({
    '#plain b': '1',
    '.tally': 'north 0|south 1',
    '#grid > span': '3 columns|lb|',
    '#wrapped main': '(1)',
  })
  await sees(`$('#grid').dataset.cells`).toBe('2')
})

test('events are calls through a field, of types that are generated or written', async () => {
  const { shows, click, sees } = await useApp(fixture('component-events'))
  for (const [selector, text] of [
    ['#heard', 'main.PressEvent on heard'],
    ['#bound', 'bound by hand'],
    ['#self', 'the root is the handler'],
    ['#left', 'left'],
    ['#right', 'right'],
    ['#teal', 'teal'],
    ['#clear', 'cleared by the user'],
    ['#dumped', expect.stringMatching(/^main\.PressEvent\{DOMEvent:/)],
    ['#literal', 'a literal'],
    ['#link', '"/elsewhere"'],
  ]) {
    await click(selector)
    await shows({ '#text': text })
  }
  await click('#unheard')
  await click('#inner')
  await shows({ '#unheard': '1', '#inner': '1', '#text': '"/elsewhere"', '#picks': '1' })
  await sees('location.pathname').toBe('/')
})

test('vg-comp shows any builder or nothing, and wires it at every build', async () => {
  const { shows, click } = await useApp({
    'go.mod': goMod('v0.3.4'),
    'root.vugu': `<div>
      <main><vg-comp expr="c.Body"></vg-comp></main>
      <aside><vg-comp vg-if="c.Body != nil" expr="&c.Aside"/></aside>
      <nav><vg-comp expr="c.wrapped"></vg-comp></nav>
      <button id="about" @click="c.Body = c.about">About</button>
      <button id="none" @click="c.Body = nil">None</button>
      <p id="kind" vg-if="_, ok := c.Body.(*pages.About); ok">about</p>
    </div>${go(`
      import "example.com/app/pages"

      type Root struct {
        Body, about, wrapped vugu.Builder
        Aside                pages.About
      }

      func (c *Root) Init() {
        c.about = &pages.About{Title: "Us"}
        inner := &pages.About{Title: "Wrapped"}
        c.wrapped = vugu.NewBuilderFunc(func(in *vugu.BuildIn) *vugu.BuildOut { return inner.Build(in) })
      }

      func vuguSetup(buildEnv *vugu.BuildEnv, _ vugu.EventEnv) vugu.Builder {
        buildEnv.SetWireFunc(func(b vugu.Builder) {
          if about, ok := b.(*pages.About); ok {
            about.Wired++
          }
        })
        return &Root{Aside: pages.About{Title: "Aside"}}
      }`)}`,
    'pages/about.vugu': `<h1 vg-content='fmt.Sprint(c.Title, " ", c.Wired)'></h1>${go(`
      type About struct {
        Title string
        Wired int
      }`)}`,
  })
  await shows({ main: '', aside: '', nav: 'Wrapped 0', '#kind': null })
  await click('#about')
  await shows({ 'main > h1': 'Us 1', 'aside > h1': 'Aside 1', '#kind': 'about' })
  await click('#about')
  await shows({ main: 'Us 2', aside: 'Aside 2' })
  await click('#none')
  await shows({ main: '', aside: '', nav: 'Wrapped 0' })
})

test('a component may be only another, a row, a shape, itself again, or no struct', async () => {
  const { shows, click, sees, expectConsole } = await useApp(fixture('shapes'))
  expectConsole('go-idle-hook', 'go-idle-name')
  await click('#twice button')
  await shows({
    '#vugu_mount_point > #wrappers > i': 'one|two',
    'tbody > tr': '0|1|total',
    '#tree li li': '|',
    '#hyphen > table-row': 'an element',
    '#embedded > button': '7|1',
    '#twice > button': '1|1',
    '#list': '[no struct]',
    '#looped > button': '0|1',
    '#pair > b': 'left|right',
  })
  await sees(`[$('#dot').getBBox().width, $('use').href.baseVal]`).toEqual([2, '#dot'])
})

test('a Build method may be written by hand, with nodes, handlers and components', async () => {
  const { shows, click, sees } = await useApp({
    'go.mod': goMod('v0.3.4'),
    'root.vugu': '<div><main:Manual Label="Pressed"></main:Manual></div>',
    'leaf.vugu': `<i @click="c.n++" vg-content="c.n"></i>${go('type Leaf struct{ n int }')}`,
    'manual.go': `package main

      import (
        "fmt"

        "github.com/vugu/vugu"
      )

      type Manual struct {
        Label   string
        presses int
      }

      func (c *Manual) Build(in *vugu.BuildIn) *vugu.BuildOut {
        top := &vugu.VGNode{Type: vugu.ElementNode, Data: "p", Attr: []vugu.VGAttribute{{Key: "lang", Val: "en"}}}
        button := &vugu.VGNode{Type: vugu.VGNodeType(3), Namespace: "", Data: "button"}
        top.AppendChild(button)
        button.AppendChild(&vugu.VGNode{Type: vugu.TextNode, Data: fmt.Sprint(c.Label, " <", c.presses, ">")})
        button.DOMEventHandlerSpecList = append(button.DOMEventHandlerSpecList, vugu.DOMEventHandlerSpec{
          EventType: "click",
          Func:      func(event vugu.DOMEvent) { c.presses++ },
        })

        key := vugu.CompKey{ID: 1}
        leaf, _ := in.BuildEnv.CachedComponent(key).(*Leaf)
        if leaf == nil {
          leaf = new(Leaf)
        }
        in.BuildEnv.UseComponent(key, leaf)
        top.AppendChild(&vugu.VGNode{Component: leaf})
        return &vugu.BuildOut{Out: []*vugu.VGNode{top}, Components: []vugu.Builder{leaf}}
      }`,
  })
  await click('i')
  await click('button')
  await shows({ 'p > button': 'Pressed <1>', 'p > i': '1' })
  await sees(`$('p').lang`).toBe('en')
})

test.each([
  ['written text for a number', '<main:Box Count="3"></main:Box>', /go-needs-colon/],
  ['a lower-case name without AttrMap', '<main:Box title="x"></main:Box>', /AttrMap/],
  [
    'vg-var outside its tag',
    '<main:Box vg-var="box" :Count="box.Count"></main:Box><p vg-content="box.Count"></p>',
    /box is not defined/,
  ],
])('%s is a fault', async (_, markup, pattern) => {
  const { reports } = await useApp({
    'go.mod': goMod('v0.3.4'),
    'root.vugu': `<div>${markup}</div>`,
    'box.vugu': `<div></div>${go('type Box struct { Count int }')}`,
  })
  await reports(pattern)
})
