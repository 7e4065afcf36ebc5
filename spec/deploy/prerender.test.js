import { expect, test } from 'vitest'
import { SHOP } from './apps.js'
import { hintsOf, page, project, script } from './dist.js'

test('each path gets its own HTML, state, URLs and hints', async () => {
  const { files } = await project(SHOP).ship(
    '--prerender',
    '/',
    '/teas/sencha',
    '--prerender=/teas/grün',
  )
  expect(files['index.html']).toMatch(/vugu-mount="\.\/root\.vugu" vugu-hydrate>[^]*Welcome/)
  expect(files['vugu-app.html']).toContain('<main vugu-mount="./root.vugu"></main>')
  expect(files['teas/grün.html']).toMatch(/Tea: grün[^]*<p id="visits">\/teas\/grün<\/p>/)
  expect(files['teas/sencha.html']).toContain('url("../pages/leaf.svg")')
  expect(files['teas/sencha/index.html']).toContain('url("../../pages/leaf.svg")')
  expect(files['teas/sencha.html']).toContain('src="../pages/leaf.svg"')
  expect(hintsOf(files['teas/sencha.html'])).toEqual([
    '../root.vugu',
    '../router.js',
    '../visits.js',
    '../pages/tea.vugu',
  ])
})

test('imports, fetches and tags mean what they do in the page', async () => {
  const { files } = await project({
    'package.json': '{ "type": "commonjs" }',
    'about.html': page(
      `<link rel="vugu" href="ui/fileTag.vugu"><template vugu="inline-tag"><u>{{ 6 * 7 }}</u></template>
       <div vugu-mount="ui/a.vugu">Loading</div><div vugu-mount="/ui/fileTag.vugu"></div>`,
      '<script type="importmap">{ "imports": { "words/": "./node_modules/words/" } }</script>',
    ),
    'ui/fileTag.vugu': '<i>file</i>',
    'ui/a.vugu': `<p>{{ word }} {{ c.data }} <file-tag /><inline-tag /></p>${script(`
      import { word } from '/lib/word.js'
      export default class {
        async init() {
          const urls = ['data.txt', new URL('../data.txt', import.meta.url), '.env']
          const answers = await Promise.all(urls.map((url) => fetch(url)))
          this.data = [await answers[0].text(), ...answers.map(({ status }) => status)].join()
        }
      }`)}`,
    'lib/word.js': `export { word } from 'words/tea.js'`,
    'node_modules/words/tea.js': `export const word = 'tea'`,
    'data.txt': 'hot',
    '.env': '',
  }).ship('--prerender', '/about.html')
  expect(files['about.html']).toContain(
    '<div vugu-mount="ui/a.vugu" vugu-hydrate><p>tea hot,200,200,404 <i>file</i><u>42</u></p></div>' +
      '<div vugu-mount="./ui/fileTag.vugu" vugu-hydrate><i>file</i></div>',
  )
})

test.each([
  [{ 'index.html': page('<p>Plain</p>') }, '/', /index\.html:1:1: \/ cannot be .*no vugu-mount/],
  [{ 'root.vugu': '<p></p>' }, '/abuot', /\/abuot cannot be .*starts no router/],
  [{ 'a/root.vugu': '<p></p>' }, '/b', /no page answers for it/],
  [{ 'root.vugu': '', 'a.txt': '' }, '/a.txt', /a\.txt is a file of the app/],
  [{ 'root.vugu': script('await new Promise(() => {})') }, '/', /never comes/],
  [{ 'root.vugu': script('process.exit(3)') }, '/', /Pre-rendering \/ ended early \(3\)/],
])('a path that cannot be pre-rendered is an error: %#', async (files, path, message) => {
  expect(await project(files).run('--prerender', path)).toEqual({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(message),
  })
})
