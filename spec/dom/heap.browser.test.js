import { expect, test } from 'vitest'
import { open } from '../support/browser.js'
import { script } from '../support/in-page.js'

const ROWS = 10_000

const FILES = {
  'table.vugu': `<ul hidden><main:Row vg-for="n of c.count" :n="n" @Pick="c.picked = n"/></ul>
    ${script('count = 0; picked')}`,
  'row.vugu': `<li @click="c.Pick()">{{ c.n }}</li>${script('n = 0')}`,
}

test('a row that is a component keeps under 1,100 bytes of heap', async () => {
  const { page } = await open(FILES)
  const devtools = await page.createCDPSession()
  await page.evaluate(`import('/vugu.js').then(async (vugu) => {
    const { root } = await vugu.mount('table.vugu', 'body')
    window.show = (count) => vugu.update(Object.assign(root, { count }))
  })`)
  async function heapWith(count) {
    await page.evaluate(`show(${count})`)
    for (let pass = 0; pass < 3; pass++) await devtools.send('HeapProfiler.collectGarbage')
    return (await devtools.send('Runtime.getHeapUsage')).usedSize
  }

  // The first rows also pay for compiled code.
  const before = await heapWith(ROWS)
  const bytes = ((await heapWith(2 * ROWS)) - before) / ROWS
  expect(bytes).toBeLessThan(1100)
})
