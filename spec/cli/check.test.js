import { existsSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { folderWith } from './folder.js'
import { vugu } from './vugu.js'

const script = (code) => `\n<script type="module">${code}</script>`
const COUNTER = script('export default class { count = 0; name = ""; save() {} }')

/** The first line of each report. */
async function check(files) {
  const { code, stdout, stderr } = await vugu(folderWith(files), 'check', '.')
  const lines = stdout.match(/^\S.*:\d+:\d+: .*/gm) ?? []
  expect({ code, stderr }).toEqual({ code: lines.length ? 1 : 0, stderr: '' })
  return lines
}

test('a typo is reported with its place, a guess and a frame', async () => {
  const folder = folderWith({
    'app/root.vugu': `<button @click="c.count++">\n  {{ c.cuont }}\n</button>${COUNTER}`,
    'app/fine.vugu': '<p></p>',
  })
  const { code, stdout } = await vugu(folder, 'check', 'app', 'app/root.vugu')
  expect(stdout).toBe(
    `app/root.vugu:2:8: The component has no c.cuont; did you mean c.count? [unknown-field]
  1 | <button @click="c.count++">
> 2 |   {{ c.cuont }}
    |        ^
  3 | </button>

1 fault in 1 of 2 files.
`,
  )
  expect(code).toBe(1)
})

test('a warning is shown once, and does not fail the check', async () => {
  const folder = folderWith({
    'card.vugu': `${script('export const size = 1')}\n<article>`,
    'root.vugu': script(`import { size } from './card.vugu'`),
  })
  const { code, stdout, stderr } = await vugu(folder, 'check', '.')
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' })
  expect(stdout.match(/^\S.*/gm).filter((line) => !line.startsWith('>'))).toEqual([
    'card.vugu:3:1: Warning: <article> has no end tag. Add </article>. [missing-end-tag]',
    'No faults in 2 files. 1 warning.',
  ])
})

test('every fault of a file is reported, from top to bottom', async () => {
  const lines = [
    ['<main:MyLien></main:MyLien>', /did you mean my-line\.vugu.*unknown-component/],
    ['<p vg-iff="c.count"></p>', /unknown-directive/],
    ['<p :title="1 +"></p>', /bad-expression/],
    ['<p vg-for="a b c"></p>', /bad-loop|bad-expression/],
    ['<Missing></Missing>', /unknown-component/],
    ['<p>{{ count }}</p>', /did you mean c\.count.*unknown-name/],
    ['<p>{{ name }}</p>', /shadowed-field/],
    ['<p vg-for="item of [1]">{{ itme }}</p>', /did you mean item/],
    ['<p @click="c.svae()"></p>', /did you mean c\.save/],
    ['<p>{{ c.Count }}</p>', /did you mean c\.count/],
    ['<p>{{ Maht.PI }}</p>', /did you mean Math/],
    ['<p>{{ nothingLikeIt }}</p>', /unknown-name/],
    ['<p vg-else></p>', /orphan-else/],
  ]
  const found = await check({
    'root.vugu': lines.map(([line]) => line).join('\n') + COUNTER,
    'my-line.vugu': '',
  })
  expect(found.map((line) => parseInt(line.split(':')[1]))).toEqual(lines.map((_, at) => at + 1))
  expect(found).toEqual(lines.map(([, pattern]) => expect.stringMatching(pattern)))
})

test.each([
  ['two faults in one text', '{{ 1 + }} {{ 2 + }}', [/:1:\d: /, /:1:1\d: /]],
  ['a fault inside a faulty tag', '<p vg-if="1 +">\n{{ 2 + }}</p>', [/:1:/, /:2:/]],
  ['a faulty vg-if, and not its vg-else', '<p vg-if="1 +"></p><p vg-else></p>', [/bad-expression/]],
  ['a syntax error in the script', script('let = = 1'), [/:2:.*bad-script/]],
  ['a syntax error in TypeScript', '<script lang="ts">let a: = 1</script>', [/bad-script/]],
  ['a missing this', script('export default class { n = 0; add() { n++ } }'), [/this\.n/]],
  ['a missing import', script(`import './ui/crad.vugu'`), [/there is card\.vugu/]],
  ['a missing export', script(`import { sise } from './ui/card.vugu'`), [/there is size/]],
  [
    'a missing member of a folder',
    `<ui:Tab/>${script(`import * as ui from './ui/'`)}`,
    [/tab\.vugu/],
  ],
  [
    'a typo in the class named after the file',
    `{{ c.totla }}${script('class Base { total }; class Root extends Base {}')}`,
    [/c\.total/],
  ],
])('it finds %s', async (_, source, patterns) => {
  const found = await check({
    'root.vugu': source,
    'ui/card.vugu': script('export const size = 1'),
  })
  expect(found).toEqual(patterns.map((pattern) => expect.stringMatching(pattern)))
})

test('sound files have no faults', async () => {
  const found = await check({
    'inputs.vugu': `{{ c.Title }} {{ c.Counts }} {{ c.AttrMap }} <p @click="c.Save?.(event, confirm('?'))"></p>${COUNTER}`,
    'assigned.vugu': `{{ c.items }}${script('export default class { item; init() { this.items = [] } }')}`,
    'inherited.vugu': `{{ c.items }}${script(`import Base from 'base'; export default class extends Base { item }`)}`,
    'commented.vugu': '<!-- global Chart, dayjs -->{{ dayjs() }} {{ Chart }} {{ window.Other }}',
    'library.vugu': '{{ dayjs() }}<script src="dayjs.js"></script>',
    'optional.vugu': script(`if (typeof Deno === 'object') log.Print(Deno, import.meta.url)`),
    'typed.vugu': '{{ c.n }}<script lang="ts">export default class { n: Missing = 1 }</script>',
    'tags.vugu': `<my-widget/><main:Tags/><ui:Card/>${script(`import * as ui from './ui/'`)}`,
    'ui/Card.vugu': '<p>unclosed<img></img>',
    'node_modules/broken.vugu': '{{',
    '.cache/broken.vugu': '{{',
  })
  expect(found).toEqual([])
})

test('nothing is run', async () => {
  const write = `import { writeFileSync } from 'node:fs'; writeFileSync('ran', '')`
  const folder = folderWith({
    'root.vugu': script(`import './effect.mjs'; ${write}`),
    'effect.mjs': write,
  })
  expect((await vugu(folder, 'check', 'root.vugu')).stdout).toBe('No faults in 1 file.\n')
  expect(existsSync(join(folder, 'ran'))).toBe(false)
})

test('a file that cannot be read is a fault, and the others are still checked', async () => {
  const folder = folderWith({ 'z.vugu': '{{' })
  symlinkSync('nowhere', join(folder, 'a.vugu'))
  symlinkSync('.', join(folder, 'loop'))
  expect((await vugu(folder, 'check', '.')).stdout).toMatch(
    /^a\.vugu:1:1[^]*2 faults in 2 of 2 files/,
  )
})

test.each([
  ['nowhere', 'vugu: nowhere does not exist.\n'],
  ['.', 'vugu: . has no .vugu files.\n'],
])('checking %s fails, as there is nothing to check', async (path, stderr) => {
  expect(await vugu(folderWith(), 'check', path)).toEqual({ code: 1, stdout: '', stderr })
})
