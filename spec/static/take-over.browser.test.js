import { join } from 'node:path'
import { expect, test } from 'vitest'
import { renderToString } from 'vugu-js'
import { folderWith } from '../cli/folder.js'
import { open } from '../support/browser.js'

const BUTTON = `<button @click="c.count++">{{ c.label }} {{ c.count }}</button>`

const ASSETS = `<link rel="stylesheet" href="look.css">
<style scoped>button { height: 50px; background: url(dot.svg) }</style>
<script>window.runs = (window.runs ?? 0) + 1</script>
<script src="library.js"></script>`

const script = (body, rest = '') =>
  `<script type="module">export default class { count = 0; ${body} }
${rest}</script>`

const FETCH = `await new Promise((resolve) => setTimeout(resolve, 100, 'Count'))`

const FRAGMENT = [
  BUTTON + ASSETS,
  (html) => `<!doctype html><div id="vugu_mount_point">${html}</div>`,
]
const DOCUMENT = [
  `<html><head><title>App</title></head><body>${BUTTON}</body></html>${ASSETS}`,
  (html) => html,
]

/** Runs in the page: mounts, and notes how the button looks after every change and in every frame. */
async function mountAndWatch(props) {
  const looks = new Set()
  function look() {
    const all = [...document.querySelectorAll('button')]
    looks.add(all.map((one) => `${one.textContent} ${one.offsetWidth}x${one.offsetHeight}`).join())
  }
  const nextFrame = () => new Promise(requestAnimationFrame).then(look)
  new MutationObserver(look).observe(document, {
    subtree: true,
    childList: true,
    characterData: true,
  })
  let isMounted = false
  window.vugu.mount('root.vugu', undefined, { props }).then(() => (isMounted = true))
  while (!isMounted) await nextFrame()
  for (let frame = 0; frame < 10; frame++) await nextFrame()
  const count = (selector) => document.querySelectorAll(selector).length
  return { looks: [...looks], styles: count('style'), links: count('link'), runs: window.runs }
}

test.each(
  [
    ['a fragment', FRAGMENT, script(`label = 'Count'`)],
    ['a whole document', DOCUMENT, script(`label = 'Count'`)],
    [
      'data from props',
      FRAGMENT,
      script(`async init() { this.label ??= ${FETCH} }`),
      { label: 'Count' },
    ],
    [
      'data from vuguSetup',
      FRAGMENT,
      script(
        '',
        `async function vuguSetup(buildEnv) {
      const label = ${FETCH}
      buildEnv.setWireFunc((component) => (component.label = label))
    }`,
      ),
    ],
  ].map(([name, [markup, toPage], code, props]) => ({
    name,
    source: markup + code,
    toPage,
    props,
  })),
)(
  'mount takes over with no blank frame and nothing doubled: $name',
  async ({ source, toPage, props }) => {
    const files = { 'root.vugu': source }
    const html = await renderToString(join(folderWith(files), 'root.vugu'))
    const { page } = await open({
      ...files,
      'index.html': toPage(html),
      'look.css': 'button { width: 120px }',
      'library.js': 'window.runs += 10',
      'dot.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
    })
    await page.evaluate(`import('/vugu.js').then((vugu) => { window.vugu = vugu })`)
    expect(await page.evaluate(mountAndWatch, props)).toEqual({
      looks: ['Count 0 120x50'],
      styles: 1,
      links: 1,
      runs: 11,
    })
    await page.click('button')
    await expect.poll(() => page.$eval('button', (button) => button.textContent)).toBe('Count 1')
  },
)
