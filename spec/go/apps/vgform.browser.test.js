import { describe, expect, test } from 'vitest'
import { expectIn, expectText } from '../../support/in-page.js'
import { go, goMod, openApp } from './app.js'

const VALUE = `:Value='vgform.StringPtr{Value: &c.Text}'`
const TEAS = `:Options='vgform.SliceOptions{"assam", "sencha", "oolong"}'`

/** Opens `markup` beside an <output> of `c.Text`, which starts as `text`. */
function openForm(markup, { text = '', declarations = '', version = 'v0.4.0' } = {}) {
  return openApp({
    'go.mod': goMod(version),
    'root.vugu': `<div>${markup}<output vg-content="c.Text"></output></div>
      ${go(`import "github.com/vugu/vugu/vgform"
        type Root struct { Text string; Count int }
        func (c *Root) Init() { c.Text = ${JSON.stringify(text)} }
        ${declarations}`)}`,
  })
}

const expectValue = (page, tag) => expectIn(page, `document.querySelector('${tag}')?.value`)

const expectOptions = (page) =>
  expectIn(page, `[...document.querySelectorAll('option')].map((o) => o.value + '=' + o.text)`)

/** Chooses the next option with the keyboard, as a user does. */
async function pickNext(page) {
  await page.focus('select')
  await page.keyboard.press('ArrowDown')
}

describe.each([
  ['Input', 'input'],
  ['Textarea', 'textarea'],
])('%s', (name, tag) => {
  const control = (attributes = '') => `<vgform:${name} ${VALUE} ${attributes}></vgform:${name}>`

  test('has the attributes of its tag, and its value as a property', async () => {
    const attributes = `id="note" class="a b" :maxlength="4 + 5" :required="true" :disabled="false"`
    const { page } = await openForm(control(attributes), { text: '<é> & "' })
    await expectValue(page, tag).toBe('<é> & "')
    const written = await page.$eval(tag, (element) =>
      Object.fromEntries([...element.attributes].map(({ name, value }) => [name, value])),
    )
    expect(written).toEqual({ id: 'note', class: 'a b', maxlength: '9', required: 'required' })
    await expectText(page, tag).toBe('')
  })

  test('stores at change, and not at input', async () => {
    const { page } = await openForm(`<p @input="c.Count++">${control()}</p><b>{{ c.Count }}</b>`)
    await page.waitForSelector(tag)
    await page.type(tag, 'thé')
    await expectText(page, 'b').toBe('3')
    await expectText(page, 'output').toBe('')
    await page.keyboard.press('Tab')
    await expectText(page, 'output').toBe('thé')
  })

  test('shows what code assigns after the user has typed', async () => {
    const { page } = await openForm(`${control()}<button @click='c.Text = ""'>Clear</button>`)
    await page.waitForSelector(tag)
    await page.type(tag, 'tea')
    await page.click('button')
    await expectValue(page, tag).toBe('')
  })

  test('stores in a StringValuer of the app’s own, and shows what that makes of it', async () => {
    const { page } = await openForm(`<vgform:${name} :Value="c"></vgform:${name}>`, {
      declarations: `func (c *Root) StringValue() string { return c.Text }
        func (c *Root) SetStringValue(text string) { c.Text = text + "!" }`,
    })
    await page.waitForSelector(tag)
    await page.type(tag, 'tea')
    await page.keyboard.press('Tab')
    await expectValue(page, tag).toBe('tea!')
  })
})

test('Enter stores the text before the form is submitted, which can clear it', async () => {
  const { page, printed } = await openForm(
    `<form @submit='event.PreventDefault(); fmt.Println("sent", c.Text); c.Text = ""'>
      <vgform:Input ${VALUE}></vgform:Input>
    </form>`,
  )
  await page.waitForSelector('input')
  await page.type('input', 'tea\n')
  await expect.poll(() => printed).toContain('sent tea')
  await expectValue(page, 'input').toBe('')
})

describe('Select', () => {
  const select = (attributes) => `<vgform:Select ${attributes}></vgform:Select>`

  test.each(['v0.3.4', 'v0.4.0'])(
    'selects its value and stores a choice in %s',
    async (version) => {
      const markup = select(`id="tea" ${VALUE} ${TEAS}`)
      const { page } = await openForm(markup, { text: 'sencha', version })
      await expectValue(page, 'select#tea').toBe('sencha')
      await expectText(page, 'option[selected]').toBe('sencha')
      await pickNext(page)
      await expectText(page, 'output').toBe('oolong')
      await expectText(page, 'option[selected]').toBe('oolong')
    },
  )

  test('shows what code assigns after the user has picked', async () => {
    const buttons = ['assam', 'sencha', 'oolong'].map(
      (tea) => `<button id="${tea}" @click='c.Text = "${tea}"'>${tea}</button>`,
    )
    const { page } = await openForm(select(`${VALUE} ${TEAS}`) + buttons.join(''), {
      text: 'assam',
    })
    await page.waitForSelector('select')
    await pickNext(page)
    await pickNext(page)
    await expectText(page, 'output').toBe('oolong')
    for (const tea of ['assam', 'sencha', 'oolong', 'sencha', 'assam']) {
      await page.click(`#${tea}`)
      await expectValue(page, 'select').toBe(tea)
    }
  })

  test('goes back from a choice that its StringValuer refuses', async () => {
    const { page } = await openForm(`${select(`:Value="c" ${TEAS}`)}<b>{{ c.Count }}</b>`, {
      declarations: `func (c *Root) StringValue() string { return "sencha" }
        func (c *Root) SetStringValue(string) { c.Count++ }`,
    })
    await page.waitForSelector('select')
    await pickNext(page)
    await expectText(page, 'b').toBe('1')
    await expectValue(page, 'select').toBe('sencha')
  })

  test('keeps a choice through a render between input and change', async () => {
    const markup = `<p @input="c.Count++">${select(`${VALUE} ${TEAS}`)}</p>`
    const { page } = await openForm(markup, { text: 'assam' })
    await page.waitForSelector('select')
    await pickNext(page)
    await expectText(page, 'output').toBe('sencha')
  })

  test('keeps its value when the options shift', async () => {
    const options = `:Options='vgform.SliceOptions{"assam", "sencha", "oolong"}[c.Count:]'`
    const markup = `${select(`${VALUE} ${options}`)}<button @click="c.Count++">Drop</button>`
    const { page } = await openForm(markup, { text: 'assam' })
    await page.waitForSelector('select')
    await pickNext(page)
    await page.click('button')
    await expectText(page, 'option').toBe('sencha|oolong')
    await expectValue(page, 'select').toBe('sencha')
  })

  test('shows the first option for a value that is no key, and leaves the value', async () => {
    const { page } = await openForm(select(`${VALUE} ${TEAS}`), { text: 'coffee' })
    await expectValue(page, 'select').toBe('assam')
    await expectText(page, 'output').toBe('coffee')
  })

  test.each([
    ['vgform.SliceOptions{"b", "", "<i>"}', ['b=b', '=', '<i>=<i>']],
    ['vgform.SliceOptions{"earl-grey", "é_b c"}.Title()', ['earl-grey=Earl Grey', 'é_b c=É B C']],
    ['vgform.SliceOptions{"a-b"}.TextFunc(vgform.SimpleTitle)', ['a-b=A B']],
    ['vgform.SliceOptions{"a"}.TextFunc(func(key string) string { return key + key })', ['a=aa']],
    ['vgform.MapOptions{"b": "1", "c": "3", "a": "2"}', ['a=2', 'b=1', 'c=3']],
    [
      'vgform.MapOptions{"b": "1", "c": "3", "a": "2"}.SortFunc(func(i, j int) bool { return i > j })',
      ['c=3', 'b=1', 'a=2'],
    ],
    [
      `struct { vgform.KeyLister; vgform.TextMapper }{
        vgform.KeyListerFunc(func() []string { return []string{"z", "y"} }),
        vgform.TextMapperFunc(func(key string) string { return key + "!" }),
      }`,
      ['z=z!', 'y=y!'],
    ],
  ])('has the options of %s', async (options, expected) => {
    const { page } = await openForm(select(`${VALUE} :Options='${options}'`))
    await expectOptions(page).toEqual(expected)
  })
})

test.each([
  ['', 'sencha'],
  ['oolong', 'oolong'],
])('StringPtrDefault makes "%s" into "%s"', async (text, stored) => {
  const value = `:Value='vgform.StringPtrDefault(&c.Text, "sencha")'`
  const { page } = await openForm(`<vgform:Input ${value}></vgform:Input>`, { text })
  await expectValue(page, 'input').toBe(stored)
  await expectText(page, 'output').toBe(stored)
})

test.each([
  [`<vgform:Select ${TEAS}/>`, 'a Select needs a :Value'],
  [`<vgform:Select ${VALUE}/>`, 'a Select needs :Options'],
  ['<vgform:Input/>', 'an Input needs a :Value'],
  ['<vgform:Textarea/>', 'a Textarea needs a :Value'],
  ['<vgform:Input :Value="vgform.StringPtr{}"/>', 'nil pointer dereference'],
])('%s panics', async (markup, message) => {
  const { logged, expectConsole } = await openForm(markup)
  expectConsole(message)
  await expect.poll(() => logged.join()).toContain(message)
})
