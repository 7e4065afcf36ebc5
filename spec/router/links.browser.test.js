// Which clicks the router takes: those on which a browser would follow a link.
import { expect, test } from 'vitest'
import { open } from '../support/browser.js'
import { expectIn } from '../support/in-page.js'
import { html, MODES } from './site.js'

async function openLinks(markup, { useFragment = false, path = '', inShadow = false } = {}) {
  const target = `document.querySelector('div')${inShadow ? `.attachShadow({ mode: 'closed' })` : ''}`
  const index = html(`<!doctype html><div></div><script type="module">
    import { mount } from '/vugu.js'
    window.tree = ${target}
    window.app = await mount('/root.vugu', tree)
  </script>`)
  const root = `${markup}<script type="module">
    import { Router } from 'vugu-js/router'
    export default class {
      init({ eventEnv }) {
        window.visits = []
        const router = new Router(eventEnv, { useFragment: ${useFragment} })
        router.addRoute('/:page?', ({ path, query }) => void visits.push(\`\${path}?\${query}\`))
        return router.start()
      }
    }
  </script>`
  const files = { 'index.html': index, list: index, 'root.vugu': root }
  const { page } = await open(files, { path })
  await expectIn(page, `'app' in window`).toBe(true)
  await (await page.evaluateHandle(`tree.querySelector('#hit')`)).click()
  return page
}

const STOPPED = [
  '<a id="hit" href="/next" @click.stop>go</a>',
  '<p @click.stop><a id="hit" href="/next">go</a></p>',
]

test.for([
  ...STOPPED,
  '<svg><a xlink:href="/next"><rect id="hit" width="50" height="50"/></a></svg>',
  '<p contenteditable><a id="hit" href="/next" contenteditable="false">go</a></p>',
])('the router follows %s', async (markup) => {
  await expectIn(await openLinks(markup), 'visits').toEqual(['/?', '/next?'])
})

test.for(STOPPED)('and %s in a closed shadow tree', async (markup) => {
  await expectIn(await openLinks(markup, { inShadow: true }), 'visits').toEqual(['/?', '/next?'])
})

test.for([
  '<p contenteditable><a id="hit" href="/next">go</a></p>',
  '<a href="/next"><input id="hit" type="checkbox"></a>',
  '<a id="hit" href="/next" @click.stop.prevent>go</a>',
])('nothing follows %s', async (markup) => {
  const page = await openLinks(markup)
  expect(await page.evaluate('[location.pathname, ...visits]')).toEqual(['/', '/?'])
})

test.for(MODES)('with %s, a bare query keeps the path', async ([, useFragment]) => {
  const path = useFragment ? '#/list' : 'list'
  const page = await openLinks('<a id="hit" href="?page=2">2</a>', { useFragment, path })
  await expectIn(page, 'visits').toEqual(['/list?', '/list?page=2'])
})
