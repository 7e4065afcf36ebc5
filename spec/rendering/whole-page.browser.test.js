import { expect, test } from 'vitest'
import { open } from '../support/browser.js'

const FILES = {
  'root.vugu': `<html :lang="c.ItemCount > 2 ? 'de' : 'en'">
    <head>
      <title>{{ c.ItemCount }} lines</title>
      <meta vg-if="c.ItemCount > 2" name="robots" content="noindex">
      <link rel="stylesheet" href="page.css">
      <script src="library.js"></script>
    </head>
    <body @keydown.escape.window="c.ItemCount = 1">
      <ul id="lines">
        <main:DemoLine vg-for="i := 0; i < c.ItemCount; i++" vg-key="i" :Num="i"></main:DemoLine>
      </ul>
      <input>
      <button @click="c.OnAdd()">Add</button>
    </body>
  </html>
  <style>#lines { background: rgb(1, 2, 3) }</style>
  <script type="module">
    export class Root {
      ItemCount = 0
      BeforeBuild() { this.ItemCount ||= 2 }
      OnAdd() { this.ItemCount++ }
      Rendered(ctx) { if (ctx.First()) window.runsAtFirstRender = window.libraryRuns }
    }
  </script>`,
  'demo-line.vugu': `<li class="line" vg-html="c.Num"></li><style>.line { color: rgb(0, 128, 0) }</style>`,
  'page.css': 'body { margin: 7px }',
  'library.js': 'window.libraryRuns = (window.libraryRuns ?? 0) + 1',
}

const stateOf = (page) =>
  page.evaluate(() => ({
    title: document.title,
    lang: document.documentElement.lang,
    robots: document.querySelector('meta[name=robots]')?.content ?? null,
    lines: document.querySelectorAll('body > ul > li').length,
  }))

test('a root that starts with html owns the page', async () => {
  const { page } = await open(FILES)
  await expect
    .poll(() => stateOf(page))
    .toEqual({ title: '2 lines', lang: 'en', robots: null, lines: 2 })
  await page.click('button')
  await expect
    .poll(() => stateOf(page))
    .toEqual({ title: '3 lines', lang: 'de', robots: 'noindex', lines: 3 })

  await page.focus('input')
  await page.keyboard.press('Escape')
  await expect.poll(() => stateOf(page)).toMatchObject({ robots: null, lines: 1 })
  expect(await page.evaluate(() => document.activeElement.localName)).toBe('input')
})

test('its styles apply, and its scripts run once, before rendered', async () => {
  const { page, server } = await open(FILES)
  await page.waitForFunction(() => 'runsAtFirstRender' in window)
  await page.click('button')
  await expect
    .poll(() =>
      page.evaluate(() => {
        const style = (selector) => getComputedStyle(document.querySelector(selector))
        return [
          document.title,
          style('body').margin,
          style('ul').backgroundColor,
          style('li').color,
        ]
      }),
    )
    .toEqual(['3 lines', '7px', 'rgb(1, 2, 3)', 'rgb(0, 128, 0)'])
  expect(await page.evaluate(() => [window.runsAtFirstRender, window.libraryRuns])).toEqual([1, 1])
  expect(server.requests.filter((path) => path === 'page.css')).toHaveLength(1)
})

test('a loop written by hand runs it on the built bundle', async () => {
  const { page } = await open({
    ...FILES,
    'index.html': `<!doctype html><script type="module">
      import { BuildEnv, JSRenderer, load } from '/vugu.js'
      const root = new (await load('root.vugu'))()
      const [buildEnv, renderer] = [new BuildEnv(), new JSRenderer('')]
      for (let ok = true; ok; ok = await renderer.EventWait()) renderer.Render(buildEnv.RunBuild(root))
    </script>`,
  })
  await page.waitForSelector('button')
  await page.click('button')
  await expect.poll(() => stateOf(page)).toMatchObject({ title: '3 lines', lines: 3 })
})
