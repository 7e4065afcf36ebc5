// Which files make up an app, what they are called, and what they may use.
import { expect, test } from 'vitest'
import { fixture, go, goMod } from './app.js'
import { ENTERING, useApp } from './user.js'

test('files name the types, folders the packages, and a file’s blocks share its imports', async () => {
  const { shows, click, prints, sees } = await useApp(fixture('names'), {
    served: { 'theme.css': '#root { margin-left: 5px }' },
  })
  await shows({
    '#root > ul > li': [
      '*main.MyTodoList {}',
      '*main.Side_bar {0}',
      '*main.Card {0 0}',
      '*kit.Chip',
      '*widgets2.Dial with *widgets2.Needle',
      '*widgets2.Needle',
    ].join('|'),
    '#blocks': 'HELLO from the card, hello',
    '#free': '[1] string true',
  })
  await click('button')
  await prints(ENTERING, expect.stringMatching(/ free in 0\.4$/))
  await sees(`getComputedStyle($('#root')).marginLeft`).toBe('5px')
  await sees(`getComputedStyle($('#root')).paddingLeft`).toBe('3px')
  await sees('scriptRuns').toBe('untyped typed')
})

test('a folder whose name is no package name is main, even with no root.vugu and no go.mod', async () => {
  const { shows } = await useApp(
    {
      'My-App/start.vugu': `<p><main:Part></main:Part></p>${go(`
        func vuguSetup(*vugu.BuildEnv, vugu.EventEnv) vugu.Builder { return &Start{} }`)}`,
      'My-App/part.vugu': `<b vg-content='fmt.Sprintf("%T", c)'></b>`,
    },
    { main: 'My-App' },
  )
  await shows({ '#vugu_mount_point > p > b': '*main.Part' })
})

test('a file saved on Windows has its events generated, and no returns in its raw strings', async () => {
  const source = `<p vg-content='fmt.Sprintf("%q %T", text, SaveFunc(nil))'></p>
${go('//vugugen:event Save\nconst text = `<b>\n&amp;`')}`
  const { shows } = await useApp({
    'go.mod': goMod('v0.3.4').replaceAll('\n', '\r\n'),
    'root.vugu': `\ufeff${source.replaceAll('\n', '\r\n')}`,
  })
  await shows({ p: '"<b>\\n&amp;" main.SaveFunc' })
})

test('before 0.4 the name log is the app’s own', async () => {
  const { shows } = await useApp({
    'go.mod': goMod('v0.3.4'),
    'root.vugu': `<p vg-content='log("mine")'></p>`,
    'log.go': 'package main\n\nfunc log(text string) string { return "[" + text + "]" }\n',
  })
  await shows({ p: '[mine]' })
})

test.each([
  [
    'a .go file has no free imports',
    { 'root.vugu': '<p></p>', 'name.go': 'package main\n\nvar name = fmt.Sprint(1)\n' },
    /fmt is not defined/,
  ],
  [
    'one component’s imports are not another’s',
    {
      'root.vugu': `<p vg-content='strings.ToUpper("a")'></p>`,
      'other.vugu': `<p vg-content='strings.ToUpper("b")'></p>${go('import "strings"')}`,
    },
    /strings is not defined/,
  ],
])('%s', async (_, files, pattern) => {
  const { reports } = await useApp({ 'go.mod': goMod('v0.3.4'), ...files })
  await reports(pattern)
})

test('an app has several packages, a replaced module, a vendored one, and files for other builds', async () => {
  const { shows, click, sees } = await useApp(fixture('shop'))
  await shows({
    h1: 'Loose leaf only',
    li: 'Assam €4.50 ★★☆ Buy|Sencha €7.25 ★★★ Buy',
    footer: '0 in the basket: €0.00',
    small: 'browser release',
  })
  for (const tea of ['#Sencha', '#Assam', '#Sencha', '#Assam']) await click(`${tea} .buy`)
  await shows({ footer: '3 in the basket: €19.00' })
  await sees(`[$('.buy').disabled, getComputedStyle($('.buy')).color]`).toEqual([
    true,
    'rgb(0, 100, 0)',
  ])
})

test('what vugugen wrote is skipped, and what other tools and people wrote is not', async () => {
  const { shows, click } = await useApp(fixture('generated'))
  await click('#older')
  await click('#merged')
  await shows({
    '#closed': 'older merged',
    '#empty': 'small',
    'nav > *': '/site|Home|/site/help|Help',
    del: null,
  })
})
