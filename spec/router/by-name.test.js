import { join } from 'node:path'
import { expect, test } from 'vitest'
import { renderToString } from 'vugu-js'
import { folderWith } from '../cli/folder.js'

const root = (options) => `<vg-comp expr="c.page"></vg-comp>{{ c.text }}
<script type="module">
  import { Router } from 'vugu-js/router'
  export default class {
    page = null
    text = ''
    async init({ eventEnv }) {
      const router = new Router(eventEnv, ${JSON.stringify(options)})
      router.addFolder(new URL('pages', import.meta.url), ({ component }) => (this.page = component))
      router.addRouteExact('/taken', () => (this.text = 'by hand'))
      router.addRouteExact('/old', () => router.navigate('/koshki-sobachki'))
      router.addRouteExact('/faulty', () => this.missing.name)
      router.setNotFound(() => (this.text = 'not found'))
      await router.start(this.url)
    }
  }
</script>`

async function render(url, options = {}) {
  const folder = folderWith({
    'root.vugu': root(options),
    'secret.vugu': 'secret',
    'pages/.hidden.vugu': 'secret',
    'pages/index.vugu': 'home',
    'pages/koshki-sobachki.vugu': 'cats and dogs',
    'pages/кошки.vugu': 'cats',
    'pages/café.vugu': 'coffee',
    'pages/taken.vugu': 'by name',
    'pages/help/first-steps.vugu': 'steps',
    'pages/broken.vugu': '<main:Missing></main:Missing>',
    'pages/bad-import.vugu': '<script type="module">import "./missing.vugu"</script>',
  })
  return (await renderToString(join(folder, 'root.vugu'), { props: { url } })).trim()
}

test.each([
  [undefined, 'home'],
  ['/', 'home'],
  ['/koshki-sobachki', 'cats and dogs'],
  ['/koshki-sobachki/?a=1', 'cats and dogs'],
  ['/KoshkiSobachki', 'cats and dogs'],
  ['https://example.com/koshki-sobachki', 'cats and dogs'],
  [encodeURI('/кошки'), 'cats'],
  ['/cafe%CC%81', 'coffee'],
  ['/help/first-steps', 'steps'],
  ['/taken', 'by hand'],
  ['/old', 'cats and dogs'],
  ['/missing', 'not found'],
  ['/help', 'not found'],
  [`/${'x'.repeat(5000)}`, 'not found'],
  ['/x'.repeat(5000), 'not found'],
])('case %#: a URL renders its page in Node', async (url, text) => {
  expect(await render(url)).toBe(text)
})

test('the prefix and the fragment are read from a given URL', async () => {
  expect(await render('/site/help/first-steps', { pathPrefix: '/site' })).toBe('steps')
  expect(await render('/#/help/first-steps', { useFragment: true })).toBe('steps')
})

test.each([
  '/../secret',
  '/%2e%2e/secret',
  '/..%2Fsecret',
  '/%252e%252e/secret',
  '/..%5Csecret',
  '/help/..%2F..%2Fsecret',
  '//secret',
  '/.hidden',
  '/index.vugu%3F',
  '/index%00',
  '/data:,secret',
])('%s does not lead out of the folder', async (url) => {
  expect(await render(url)).toBe('not found')
})

test.each(['broken', 'bad-import'])('%s.vugu is a fault, not a missing page', async (name) => {
  await expect(render(`/${name}`)).rejects.toMatchObject({
    file: expect.stringContaining(`${name}.vugu`),
  })
})

test("a handler's fault rejects, with the line of the handler", async () => {
  await expect(render('/faulty')).rejects.toMatchObject({
    code: 'handler-threw',
    frame: expect.stringMatching(/^> .*'\/faulty'/m),
  })
})
