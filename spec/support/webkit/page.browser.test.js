// These run in Chromium too: what they expect of WebKit's page is what Puppeteer's does.
import { describe, expect, test } from 'vitest'
import { open } from '../browser.js'
import { expectIn } from '../in-page.js'

const openBody = (body, files, options) =>
  open({ 'index.html': `<!doctype html><meta charset="utf-8">${body}`, ...files }, options)

/** Opens `body`, and keeps in `log` what `describe` makes of each trusted event of these types. */
async function listening(body, types, describe) {
  const { page } = await openBody(body)
  await page.evaluate(`window.log = []
    for (const type of '${types}'.split(' '))
      addEventListener(type, (event) => event.isTrusted && log.push((${describe})(event)), true)`)
  return page
}

describe('scripts', () => {
  test('give their value, awaited, or their error', async () => {
    const { page } = await openBody('')
    expect(await page.evaluate('{ 1; [null, "é"] }')).toEqual([null, 'é'])
    expect(await page.evaluate(async (a, b) => a + b, 1, 2)).toBe(3)
    expect(await page.evaluate('undefined')).toBe(undefined)
    expect(await page.evaluate('NaN')).toBe(NaN)
    await expect(page.evaluate(`Promise.reject(new Error('No'))`)).rejects.toThrow('No')
    await expect(page.$eval('nav', () => 1)).rejects.toThrow('nav')
  })

  test('are followed by their microtasks', async () => {
    const { page } = await openBody('')
    await page.evaluate('queueMicrotask(() => (window.done = true))')
    expect(await page.evaluate('window.done')).toBe(true)
  })

  test('are not interrupted by the microtasks of an event that they dispatch', async () => {
    const { page } = await openBody('')
    await page.evaluate(`window.log = []
      onclick = () => queueMicrotask(() => log.push('microtask'))
      document.body.click()
      log.push('script')`)
    expect(await page.evaluate('log')).toEqual(['script', 'microtask'])
  })

  test('can run before those of the page, which stays as it was', async () => {
    const before = (page) => page.evaluateOnNewDocument((word) => (window.word = word), 'é')
    const { page } = await openBody('<script>seen = word</script>', {}, { before })
    expect(await page.evaluate('[seen, document.scripts.length, document.compatMode]')).toEqual([
      'é',
      1,
      'CSS1Compat',
    ])
  })

  test('are heard when they warn, throw or reject, from the first', async () => {
    const { expectConsole } = await openBody(`<script>
      console.warn('one', 1); console.error(new Error('two')); Promise.reject(new Error('three'))
      throw new Error('four')</script>`)
    expectConsole('one 1', 'two', /^Uncaught .*three/, /^Uncaught .*four/)
  })
})

describe('the keyboard', () => {
  test('starts on a page that has the focus', async () => {
    const page = await listening('<input>', 'focus', (event) => event.target.localName)
    await page.focus('input')
    expect(await page.evaluate('[document.hasFocus(), log]')).toEqual([true, ['input']])
  })

  test('has each key reach the page before the next command', async () => {
    const page = await listening('<input>', 'keydown keyup', (event) => event.key)
    await page.type('input', 'a ')
    const keys = ['Enter', 'Escape', 'Backspace', 'Delete', 'Home', 'End', 'ArrowLeft', 'Tab']
    for (const key of keys) await page.keyboard.press(key)
    const twice = ['a', ' ', ...keys].flatMap((key) => [key, key])
    expect((await page.evaluate('log')).slice(0, twice.length - 1)).toEqual(twice.slice(0, -1))
  })

  test('types any text', async () => {
    const { page } = await openBody('<textarea></textarea>')
    const text = 'aB <"é">{!}\nに😀z'
    await page.type('textarea', text)
    expect(await page.$eval('textarea', (field) => field.value)).toBe(text)
  })

  test('holds a modifier for keys and clicks, until it is let go', async () => {
    const page = await listening('<input>', 'keydown click', (event) => event.shiftKey)
    await page.keyboard.down('Shift')
    await page.click('input')
    await page.keyboard.press('ArrowLeft')
    await page.keyboard.up('Shift')
    await page.keyboard.press('ArrowLeft')
    await page.click('input')
    expect(await page.evaluate('log')).toEqual([true, true, true, false, false])
  })

  test('moves the focus both ways', async () => {
    const page = await listening(
      '<input id="a"><button id="b">b</button><input id="c">',
      'focusin',
      (event) => event.target.id,
    )
    await page.focus('#a')
    await page.keyboard.press('Tab')
    await page.keyboard.press('Tab')
    await page.keyboard.down('Shift')
    await page.keyboard.press('Tab')
    expect(await page.evaluate('log.join()')).toBe('a,b,c,b')
  })

  test('stays with the page while a frame is read', async () => {
    const { page } = await openBody('<input><iframe srcdoc="text"></iframe>')
    await page.type('input', 'a')
    await (await (await page.$('iframe')).contentFrame()).evaluate('1')
    await page.keyboard.type('b')
    expect(await page.$eval('input', (input) => input.value)).toBe('ab')
  })

  test('selects all, cuts and pastes', async () => {
    const page = await listening('<input value="ab">', 'input', (event) => event.target.value)
    await page.focus('input')
    await page.keyboard.down('Control')
    for (const key of 'axv') await page.keyboard.press(key)
    await expectIn(page, 'log').toEqual(['', 'ab'])
  })
})

describe('the mouse', () => {
  test('makes a double click only when asked to', async () => {
    const page = await listening('<button>b</button>', 'click', (event) => event.detail)
    await page.click('button')
    await page.click('button')
    await page.click('button', { count: 2 })
    expect(await page.evaluate('log')).toEqual([1, 1, 1, 2])
  })

  test('has three buttons', async () => {
    const page = await listening(
      '<p oncontextmenu="return false">p</p>',
      'mousedown',
      (event) => event.button,
    )
    for (const button of ['left', 'middle', 'right']) await page.click('p', { button })
    expect(await page.evaluate('log')).toEqual([0, 1, 2])
  })

  test('drags a slider', async () => {
    const page = await listening('<input type="range" value="0">', 'input change', (e) => e.type)
    const { x, y, width, height } = await (await page.$('input')).boundingBox()
    await page.mouse.move(x + 5, y + height / 2)
    await page.mouse.down()
    await page.mouse.move(x + width, y + height / 2, { steps: 3 })
    await expectIn(page, `document.querySelector('input').value`).toBe('100')
    expect(await page.evaluate('log')).not.toContain('change')
    await page.mouse.up()
    await expectIn(page, 'log.at(-1)').toBe('change')
  })

  test('scrolls what it is over, and reaches what is out of view', async () => {
    const page = await listening(
      `<div id="box" style="margin-top: 2000px; height: 100px; overflow: auto"><p style="height: 900px"></p></div>`,
      'wheel',
      (event) => Math.sign(event.deltaY),
    )
    await page.hover('#box')
    await page.mouse.wheel({ deltaY: 120 })
    await expectIn(page, '[log, box.scrollTop]').toEqual([[1], 120])
    await page.mouse.wheel({ deltaY: 120 })
    await expectIn(page, 'box.scrollTop').toBe(240)
  })

  test('reaches into a frame', async () => {
    const { page } = await openBody(`<iframe style="margin: 90px" srcdoc="<input>"></iframe>`)
    const frame = await (await page.$('iframe')).contentFrame()
    await frame.click('input')
    await page.keyboard.type('in')
    expect(await frame.$eval('input', (input) => input.value)).toBe('in')
  })

  test('opens a select, where the keyboard picks', async () => {
    const page = await listening(
      '<select><option>a<option>b</select>',
      'change',
      (event) => event.target.value,
    )
    await page.click('select')
    await page.keyboard.press('ArrowDown')
    await page.keyboard.press('Enter')
    await expectIn(page, 'log').toEqual(['b'])
  })
})

test('a page paints, also after it is resized', async () => {
  const { page } = await openBody('<p>p</p>', {}, { viewport: { width: 1000, height: 800 } })
  await page.evaluate('new Promise((resolve) => requestAnimationFrame(resolve))')
  expect(Buffer.from(await page.screenshot()).readUInt32BE(16)).toBe(1000)
})

test('a page follows links, and goes back and forward', async () => {
  const { page } = await openBody('<a href="next.html">on</a>', { 'next.html': '<h1>next</h1>' })
  await page.click('a')
  await page.waitForSelector('h1')
  await page.goBack()
  expect(await page.evaluate('location.pathname')).toBe('/')
  await page.goForward()
  expect(await page.evaluate('location.pathname')).toBe('/next.html')
})

test('a page waits for an element to show and to hide, and for a condition', async () => {
  const { page } = await openBody('<p id="p" hidden>p</p>')
  await expect(page.waitForSelector('p', { visible: true, timeout: 200 })).rejects.toThrow()
  await page.waitForSelector('p', { hidden: true })
  await page.evaluate('setTimeout(() => (p.hidden = false), 50)')
  await page.waitForFunction('!p.hidden')
  expect(await page.waitForSelector('p', { visible: true })).not.toBe(null)
})

test('two pages keep apart, each with its viewport', async () => {
  const phone = await openBody('', {}, { viewport: { width: 360, height: 740 } })
  const usual = await openBody('')
  expect(await phone.page.evaluate('[innerWidth, innerHeight]')).toEqual([360, 740])
  expect(await usual.page.evaluate('[innerWidth, innerHeight]')).toEqual([800, 600])
})
