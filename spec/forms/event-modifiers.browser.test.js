import { expect, test } from 'vitest'
import { expectIn, mounted } from '../support/in-page.js'

const withLog = (markup, members = '', files) => mounted(markup, `log = []; ${members}`, files)

test('.prevent keeps a form from being sent, with or without statements', async () => {
  const { page, server } = await withLog(
    `<form action="sent" @submit.prevent="c.log.push('submit')"><input></form>
     <a href="sent" @click.prevent>link</a>`,
  )
  await page.click('a')
  await page.type('input', 'a\n')
  await expectIn(page, 'c.log').toEqual(['submit'])
  expect(server.requests).not.toContain('sent')
})

test('.stop, .self and .capture decide who hears a click, and in what order', async () => {
  const { page } = await withLog(
    `<div @click="c.log.push('bubble')" @click.self="c.log.push('self')" @click.capture="c.log.push('capture')">
      <button id="a" @click="c.log.push('a')">a</button><button id="b" @click.stop="c.log.push('b')">b</button>
    </div>`,
  )
  await page.click('#a')
  await expectIn(page, 'c.log.join()').toBe('capture,a,bubble')
  await page.evaluate('c.log = []')
  await page.click('#b')
  await page.evaluate(`$('#a').parentNode.click()`)
  expect(await page.evaluate('c.log.toSorted().join()')).toBe('b,bubble,capture,capture,self')
})

test('.once runs once for each element, across renders', async () => {
  const { page } = await withLog(
    `<button vg-for="name of ['a', 'b']" :id="name" @click.once="c.log.push(name)">{{ c.log }}</button>`,
  )
  for (const selector of ['#a', '#a', '#b', '#a', '#b']) await page.click(selector)
  expect(await page.evaluate('c.log')).toEqual(['a', 'b'])
})

test('.passive cannot prevent', async () => {
  const { page, allowConsole } = await withLog(
    `<input type="checkbox" @click.passive="event.preventDefault(); c.log.push(event.defaultPrevented)">`,
  )
  allowConsole(/passive/)
  await page.click('input')
  await expectIn(page, `[c.log, $('input').checked]`).toEqual([[false], true])
})

test('key names pick keys, and held keys narrow them', async () => {
  const { page } = await withLog(
    `<input @keydown.enter="c.log.push('enter')" @keydown.esc.arrow-up="c.log.push(event.key)"
       @keydown.shift.enter="c.log.push('shift')" @keydown.space.prevent>`,
  )
  await page.type('input', 'a b')
  for (const key of ['Enter', 'Escape', 'ArrowUp', 'ArrowDown']) await page.keyboard.press(key)
  await page.keyboard.down('Shift')
  await page.keyboard.press('Enter')
  expect(await page.evaluate('c.log.join()')).toBe('enter,Escape,ArrowUp,enter,shift')
  expect(await page.evaluate(`$('input').value`)).toBe('ab')
})

test('.window listens for as long as its element is there', async () => {
  const { page, run } = await withLog(
    `<p vg-if="c.on" @ping.window="c.log.push(event.type)"></p>`,
    'on = true',
  )
  const ping = `dispatchEvent(new Event('ping'))`
  await run(`${ping}; c.on = false`)
  await run(`${ping}; c.on = true`)
  await run(ping)
  await page.evaluate(`app.unmount(); ${ping}`)
  expect(await page.evaluate('c.log')).toEqual(['ping', 'ping'])
})

test('.outside ignores the click that opened it and clicks inside, even on what they remove', async () => {
  const { page } = await withLog(
    `<button id="open" @click="c.isOpen = true">open</button><h1>elsewhere</h1>
     <menu vg-if="c.isOpen" @click.outside="c.isOpen = false; c.log.push('closed')">
       <button id="item" vg-if="c.hasItem" @click="c.hasItem = false">item</button>
     </menu>`,
    'isOpen = false; hasItem = true',
  )
  await page.click('#open')
  await page.waitForSelector('#item')
  await page.click('#item')
  expect(await page.evaluate('c.isOpen')).toBe(true)
  await page.click('h1')
  await page.click('h1')
  expect(await page.evaluate('[c.isOpen, c.log]')).toEqual([false, ['closed']])
})

test('modifiers work on the tag of a component', async () => {
  const { page } = await withLog(
    `<h1>elsewhere</h1><main:Link @click.prevent.once="c.log.push('in')" @click.outside="c.log.push('out')"/>`,
    '',
    { 'link.vugu': '<a href="#went">link</a>' },
  )
  await page.click('a')
  await page.click('h1')
  expect(await page.evaluate('[c.log, location.hash]')).toEqual([['in', 'out'], ''])
})
