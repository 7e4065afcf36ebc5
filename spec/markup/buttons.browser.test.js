import { test } from 'vitest'
import { expectIn, mounted } from '../support/in-page.js'

const logging = (...events) => events.map((name) => `@${name}="c.log.push('${name}')"`).join(' ')

test('.left, .middle and .right pick the button of a press and of a click', async () => {
  const { page } = await mounted(
    `<p ${logging('mousedown.left', 'pointerdown.middle.right', 'click.left', 'click.middle', 'click.right.prevent')}>a</p>`,
    'log = []',
  )
  for (const button of ['left', 'middle', 'right']) await page.click('p', { button })
  await expectIn(page, 'c.log').toEqual([
    ...['mousedown.left', 'click.left'],
    ...['pointerdown.middle.right', 'click.middle'],
    ...['pointerdown.middle.right', 'click.right.prevent'],
  ])
})

test('on a move they mean the button that is held, and on a key still the arrow', async () => {
  const { page } = await mounted(
    `<input style="position: fixed; inset: 0" ${logging('pointermove.left', 'keydown.left')}>`,
    'log = []',
  )
  await page.mouse.move(5, 5)
  await page.mouse.down()
  await page.mouse.move(9, 9)
  await page.mouse.up()
  for (const key of ['ArrowRight', 'ArrowLeft']) await page.keyboard.press(key)
  await expectIn(page, 'c.log').toEqual(['pointermove.left', 'keydown.left'])
})
