// What a user does with a page or a frame, and what they read in it.
import { expect } from 'vitest'

/**
 * The text of each match, with its white space collapsed. It is read in one command: `$$eval` sends
 * several at once, and leaves rejections unhandled in Firefox if the frame goes away among them.
 */
export const texts = (page, selector) =>
  page.evaluate(
    (css) =>
      [...document.querySelectorAll(css)].map((one) => one.textContent.replace(/\s+/g, ' ').trim()),
    selector,
  )

/** Waits until the matches of `selector` read as `expected`, one string for each. */
export const expectTexts = (page, selector, expected) =>
  expect.poll(() => texts(page, selector)).toEqual(expected)

export async function click(page, selector, options) {
  await (await page.waitForSelector(selector)).click(options)
}

export const clickButton = (page, text) => click(page, `button::-p-text(${text})`)

export async function pressWithControl(page, key) {
  const modifier = process.platform === 'darwin' ? 'Meta' : 'Control'
  await page.keyboard.down(modifier)
  await page.keyboard.press(key)
  await page.keyboard.up(modifier)
}

/** Replaces the text of a field by typing. */
export async function retype(page, selector, text) {
  await (await page.waitForSelector(selector)).focus()
  await pressWithControl(page, 'a')
  await page.keyboard.press('Backspace')
  await page.keyboard.type(text)
}

/** For controls that open a dialog of the browser's own, or that differ by locale. */
export const setValue = (page, selector, value) =>
  page.$eval(
    selector,
    (control, value) => {
      control.value = value
      for (const type of ['input', 'change'])
        control.dispatchEvent(new Event(type, { bubbles: true }))
    },
    value,
  )

/** Picks the option of a select that reads `label`. */
export async function choose(page, selector, label) {
  await page.waitForSelector(`${selector} option`)
  await page.$eval(
    selector,
    (select, label) => {
      ;[...select.options].find((option) => option.text === label).selected = true
      for (const type of ['input', 'change'])
        select.dispatchEvent(new Event(type, { bubbles: true }))
    },
    label,
  )
}
