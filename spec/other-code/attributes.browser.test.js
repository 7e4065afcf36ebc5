import { expect, test } from 'vitest'
import { mounted } from '../support/in-page.js'

test.for([
  '<p class="own" :class="c.names"',
  '<form class="own" :class="c.names"',
  '<p class="own" vg-attr="{ class: c.names }"',
  '<svg class="own" :class="c.names"',
  '<their-dial class="own" :class="c.names"',
])('a class that a library adds to %s> stays', async (start) => {
  const { page, run } = await mounted(`${start} id="e" />`, `names = 'a b'`)
  const classes = () => page.evaluate(`[...$('#e').classList].sort().join(' ')`)
  await run(`$('#e').classList.add('theirs'); c.names = 'b c'`)
  expect(await classes()).toBe('b c own theirs')
  await run(`c.names = null`)
  expect(await classes()).toBe('own theirs')
})

test('so do those that come before the first class, and those of a constructor', async () => {
  const { page, run } = await mounted(
    '<p :class="c.names"></p><their-dial vg-if="c.names" :class="c.names"></their-dial>',
    'names = null',
  )
  await run(`customElements.define('their-dial', class extends HTMLElement {
      constructor() { super(); this.classList.add('theirs') }
    })
    $('p').className = 'theirs'; c.names = 'a'`)
  expect(await page.evaluate(`[$('p').className, $('their-dial').className]`)).toEqual([
    'theirs a',
    'theirs a',
  ])
})

test.for([':style="c.style"', 'vg-attr="{ style: c.style }"'])(
  '%s replaces only its own properties',
  async (binding) => {
    const { page, run } = await mounted(
      `<p style="left: 0px" ${binding}></p>`,
      `style = { color: 'red', margin: '1px', '--gap': 1 }`,
    )
    const style = () =>
      page.evaluate(
        `[...$('p').style].map((name) => name + ':' + $('p').style.getPropertyValue(name)).sort()`,
      )
    await run(
      `Object.assign($('p').style, { top: '5px', left: '9px' }); c.style = { color: 'blue !important' }`,
    )
    expect(await style()).toEqual(['color:blue', 'left:9px', 'top:5px'])
    await run(`c.style = { color: 'green' }`)
    expect(await style()).toEqual(['color:green', 'left:9px', 'top:5px'])
  },
)

test("a whole page keeps a library's class on its body, also after it has left", async () => {
  const { page, run } = await mounted(
    '<html><body :class="c.theme">x</body></html>',
    `theme = 'light'`,
  )
  await run(`document.body.classList.add('modal-open'); c.theme = 'dark'`)
  expect(await page.evaluate('document.body.className')).toBe('modal-open dark')
  expect(await page.evaluate('app.unmount(); document.body.className')).toBe('modal-open')
})
