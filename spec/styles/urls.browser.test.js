import { expect, test } from 'vitest'
import { expectIn, openWith, script } from '../support/in-page.js'

const IMAGE = '<svg xmlns="http://www.w3.org/2000/svg"/>'

const openBox = (markup, files) =>
  openWith('<div vugu-mount="ui/box.vugu"></div>', { 'ui/box.vugu': markup, ...files })

const ofEach = (property) =>
  `[...document.querySelectorAll('p')].map((p) => getComputedStyle(p).${property})`

test.for([
  ['p { background: url(b\\(1\\).svg) }', 'ui/b(1).svg'],
  ['p { background: image-set("a.svg" 1x) }', 'ui/a.svg'],
  ['div { --image: url(a.svg) } p { background: var(--image) }', 'ui/a.svg'],
  ['p { background: url({{ c.name }}.svg) }', 'ui/a.svg'],
])('%s loads %s', async ([css, path]) => {
  const { server } = await openBox(
    `<div><p>a</p></div><style scoped>${css}</style>${script(`name = 'a'`)}`,
    { [path]: IMAGE },
  )
  await expect.poll(() => server.requests).toContain(path)
})

test('a relative @namespace still names its namespace', async () => {
  const { page } = await openBox(
    `<div vg-js-populate="value.append(document.createElementNS('jars', 'p'))"></div>
     <style>@namespace j url(jars); j|p { order: 1 }</style>`,
  )
  await expectIn(page, ofEach('order')).toEqual(['1'])
})

test('files with the same text in two folders each show their own image', async () => {
  const face = '<p>a</p><style scoped>p { background: url(face.svg) }</style>'
  const { page, server } = await openWith(
    '<div vugu-mount="a/face.vugu"></div><div vugu-mount="b/face.vugu"></div>',
    { 'a/face.vugu': face, 'b/face.vugu': face, 'a/face.svg': IMAGE, 'b/face.svg': IMAGE },
  )
  await expectIn(page, ofEach('backgroundImage')).toEqual(
    ['a', 'b'].map((folder) => `url("${new URL(`${folder}/face.svg`, server.url)}")`),
  )
})

test('files with the same text in two folders each show what they import', async () => {
  const rank = `<p>a</p><style scoped>p { order: {{ rank }} }</style>
    <script type="module">import rank from './rank.js'</script>`
  const { page } = await openWith(
    '<div vugu-mount="a/rank.vugu"></div><div vugu-mount="b/rank.vugu"></div>',
    {
      'a/rank.vugu': rank,
      'b/rank.vugu': rank,
      'a/rank.js': 'export default 1',
      'b/rank.js': 'export default 2',
    },
  )
  await expectIn(page, ofEach('order')).toEqual(['1', '2'])
})
