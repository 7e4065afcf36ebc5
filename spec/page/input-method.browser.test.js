// Only Chromium lets a test drive a real input method. spec/forms has the same for every browser.
import { expect, test } from 'vitest'
import { expectIn, mounted } from '../support/in-page.js'

test('a composition goes on through a render, and is stored when it is accepted', async () => {
  const { page, run } = await mounted('<input vg-model="c.text">{{ c.n }}', `text = ''; n = 0`)
  const devtools = await page.createCDPSession()
  await page.type('input', 'a')
  await devtools.send('Input.imeSetComposition', {
    text: 'にほ',
    selectionStart: 2,
    selectionEnd: 2,
  })
  await run('c.n++')
  expect(await page.evaluate(`[c.text, $('input').value]`)).toEqual(['a', 'aにほ'])
  await devtools.send('Input.insertText', { text: '日本' })
  await expectIn(page, `[c.text, $('input').value]`).toEqual(['a日本', 'a日本'])
})
