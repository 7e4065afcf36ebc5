import { describe, expect, test } from 'vitest'
import { open } from '../support/browser.js'
import { otherOrigin, pageWith } from '../support/in-page.js'
import { drive, html, MODES, rootWith } from './site.js'

/** Mounts the site with a script. `target` is an expression. */
async function mountSite(page, options, target) {
  await page.waitForFunction('window.api')
  const source = JSON.stringify(rootWith(options))
  await page.evaluate(`api.mount(api.compile(${source}), ${target}).then(() => {})`)
}

describe.each(MODES)('routing by %s', (_, useFragment) => {
  const guide = useFragment ? '?v=1#/guide' : 'guide'

  test.each([
    ['another folder', '/assets/'],
    ['another origin', 'OTHER'],
  ])('under a <base> of %s, links are right in a new tab too', async (_, base) => {
    const { page, server } = await open({ 'index.html': pageWith('') }, { path: '?v=1' })
    const href = base === 'OTHER' ? (await otherOrigin({})).url : base
    await mountSite(page, { useFragment }, 'document.body')
    const { run, follow, shows, sees, isAtElement } = drive(page)
    await run(
      `document.head.append(Object.assign(document.createElement('base'), { href: '${href}' }))`,
    )
    await follow('/guide#care')
    await shows('guide')
    await isAtElement('#care')
    await sees('[location.href, go.href]').toEqual(Array(2).fill(`${server.url}${guide}#care`))
    expect(await run('visits')).toEqual(['/', '/guide'])
  })

  test('a page opened with a password navigates, and writes the password nowhere', async () => {
    const { page, server } = await open({ 'index.html': pageWith('') })
    await page.goto(`${server.url.replace('//', '//demo:secret@')}?v=1`)
    await mountSite(page, { useFragment }, 'document.body')
    const { run, follow, shows, hasTarget } = drive(page)
    await follow('/guide#care')
    await hasTarget('care')
    await run(`router.navigate('/short')`)
    await shows('short')
    await run('history.back()')
    await shows('guide')
    expect(await run('visits')).toEqual(['/', '/guide', '/short', '/guide'])
    await run(
      `document.head.append(Object.assign(document.createElement('base'), { href: '//x.test' }))`,
    )
    expect(await run(`router.href('/guide')`)).toBe(server.url + guide)
    expect(await run('router.stop(), JSON.stringify(sessionStorage)')).not.toMatch('secret')
  })

  test('a folder of pages loads in a page opened with a password', async () => {
    const files = {
      'index.html': pageWith(''),
      'pages/index.vugu': '<p>Home</p>',
      'pages/care.vugu': '<main data-page="care"></main>',
    }
    const { page, server } = await open(files)
    await page.goto(server.url.replace('//', '//demo:secret@'))
    await page.evaluate(`import('/router.js').then(async ({ Router }) => {
      const Root = api.compile('<vg-comp expr="c.page"></vg-comp>')
      const app = await api.mount(Root, document.body, { props: { page: null } })
      const router = new Router(app.eventEnv, { useFragment: ${useFragment} })
      router.addFolder('pages', ({ component }) => (app.root.page = component))
      await router.start()
      await router.navigate('/care')
    })`)
    await drive(page).shows('care')
  })

  test.each([
    ['a page', 'src="/"'],
    ['a blank', ''],
    ['a srcdoc', 'srcdoc="<!doctype html><body>"'],
  ])('an app mounted in %s frame follows the frame', async (_, source) => {
    const files = {
      'outer.html': pageWith(`<iframe ${source} width="700" height="500"></iframe>`),
      'index.html': html('<!doctype html><body>'),
    }
    const { page, server } = await open(files, { path: 'outer.html' })
    await mountSite(page, { useFragment }, 'frames[0].document.body')
    const site = drive(page, 'frames[0].document')
    await site.shows('home')
    async function follow(href) {
      await site.run(`c.link = ${href}`)
      await site.frames()
      const { x, y } = await site.run(`frames[0].go.getBoundingClientRect().toJSON()`)
      const frame = await (await page.$('iframe')).boundingBox()
      await page.mouse.click(frame.x + x + 8, frame.y + y + 8)
    }
    await follow(`router.href('/guide#care')`)
    await site.isAtElement('#care')
    await site.hasTarget('care')
    await site.sees('frames[0].location.href').toMatch(/\/guide#care$/)
    await follow(`'/short'`)
    await site.shows('short')
    expect(await site.run('[location.href, visits]')).toEqual([
      `${server.url}outer.html`,
      ['/', '/guide', '/short'],
    ])
    await site.run(`document.querySelector('iframe').remove(), router.stop()`)
  })

  test('a navigation in a frame leaves the focus in the page around it', async () => {
    const files = {
      'outer.html': pageWith('<button id="outer">Outer</button><iframe src="/"></iframe>'),
      'index.html': html('<!doctype html><body>'),
    }
    const { page } = await open(files, { path: 'outer.html' })
    await mountSite(page, { useFragment }, 'frames[0].document.body')
    await page.click('#outer')
    await page.evaluate(`router.navigate('/guide')`)
    expect(await page.evaluate('document.activeElement.id')).toBe('outer')
  })

  test.each(['open', 'closed'])(
    'links and hashes work in a shadow tree that is %s',
    async (mode) => {
      const { page } = await open({ 'index.html': pageWith('<div id="host"></div>') })
      await page.evaluate(
        `(window.tree = host.attachShadow({ mode: '${mode}' })).innerHTML = '<div></div>'`,
      )
      await mountSite(page, { useFragment }, 'tree.firstChild')
      const { run, follow, isAtElement, hasFocus } = drive(page, 'tree')
      await follow('/guide#care')
      await isAtElement('#care')
      await page.keyboard.press('Tab')
      await hasFocus('in-care')
      await follow('#old')
      await isAtElement('[name=old]')
      expect(await run('visits')).toEqual(['/', '/guide'])
    },
  )
})
