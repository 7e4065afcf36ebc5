import { setTimeout as delay } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { open } from '../../support/browser.js'
import { go, goMod, openApp } from './app.js'

/** go.js holds none of these. */
const STANDARD_PACKAGES = ['strings', 'strconv', 'sort', 'math', 'bytes', 'container/list']

/** How long the page has to ask for nothing before a wave counts as whole, in milliseconds. */
const LULL = 400

const range = (length) => Array.from({ length }, (_, index) => index)

/**
 * An app in which each component shows the next, and each package imports the next, so that only
 * the one before names it. The standard packages are dealt out along the chain.
 */
function chain(packageCount, componentsEach) {
  const showFirstOf = (name) =>
    `<div><${name}:Link0></${name}:Link0></div>${go(`import "example.com/app/${name}"`)}`
  const files = { 'go.mod': goMod('v0.4.0'), 'root.vugu': showFirstOf('p0') }
  for (const number of range(packageCount)) {
    const name = `p${number}`
    const imports = STANDARD_PACKAGES.filter((_, index) => index % packageCount === number)
    files[`${name}/imports.go`] = [
      `package ${name}`,
      ...imports.map((path) => `import _ "${path}"`),
    ].join('\n')
    for (const link of range(componentsEach - 1)) {
      files[`${name}/link${link}.vugu`] =
        `<div><${name}:Link${link + 1}></${name}:Link${link + 1}></div>`
    }
    files[`${name}/link${componentsEach - 1}.vugu`] =
      number < packageCount - 1 ? showFirstOf(`p${number + 1}`) : '<p id="end"></p>'
  }
  return files
}

/**
 * Holds all requests until the page can do no more without them, then lets them go together, until
 * the app shows. Gives the paths of each wave. They are held in the browser, since a server would
 * see only six at a time.
 */
async function wavesOf(files) {
  const held = []
  let underWay = 0
  const { page } = await openApp(files, {
    async before(page) {
      await page.setRequestInterception(true)
      page.on('request', (request) => {
        underWay++
        // The page has to load, and the icon is the browser's own affair.
        if (/\/(vugu\.js|favicon\.ico)?$/.test(request.url())) return request.continue()
        held.push(request)
      })
      for (const end of ['requestfinished', 'requestfailed']) page.on(end, () => underWay--)
    },
  })

  async function isStuck() {
    const count = held.length
    if (underWay > count) return false
    await delay(LULL)
    await page.evaluate(() => new Promise((resolve) => requestIdleCallback(resolve)))
    return count > 0 && held.length === count
  }

  const waves = []
  while (!(await page.$('#end'))) {
    if (!(await isStuck())) continue
    const wave = held.splice(0)
    waves.push(wave.map((request) => new URL(request.url()).pathname))
    await Promise.all(wave.map((request) => request.continue()))
  }
  return waves
}

test('an app of 50 files in a chain of packages takes no more round trips than one of 5', async () => {
  const [small, large] = [chain(1, 2), chain(6, 7)]
  expect([small, large].map((files) => Object.keys(files).length)).toEqual([5, 50])
  const few = await wavesOf(small)
  const many = await wavesOf(large)
  expect(many.flat().filter((path) => path.endsWith('.vugu'))).toHaveLength(43)
  expect(many.length, many.join('\n')).toBeLessThanOrEqual(few.length)
})

test('a page without Go fetches neither go.js nor a listing', async () => {
  const { page, server } = await open({
    // A ported file may keep its Go script.
    'root.vugu': `<main:MyLine />
      <script type="module">export default class {}</script>${go('type Root struct{}')}`,
    'my-line.vugu': '<p id="end">{{ typeof c }}</p>',
  })
  await page.waitForSelector('#end')
  await page.waitForNetworkIdle()
  expect(server.requests.filter((path) => path !== 'favicon.ico').sort()).toEqual([
    'index.html',
    'my-line.vugu',
    'root.vugu',
    'vugu.js',
  ])
})
