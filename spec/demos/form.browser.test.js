import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { open } from '../support/browser.js'
import { choose, click, clickButton, expectTexts, retype, setValue } from './user.js'

async function openForm() {
  const { page } = await open({}, { path: 'demos/form/' })
  await page.waitForSelector('form')
  return page
}

const booking = (page) => page.$eval('pre', (pre) => JSON.parse(pre.textContent))

const controls = (page) =>
  page.$eval('form', (form) =>
    [...new FormData(form)].map(([name, value]) => [name, value.name ?? value]),
  )

async function fillIn(page) {
  await retype(page, '[name=name]', '  Test Name ')
  await retype(page, '[name=email]', 'test@example.com')
  await setValue(page, '[name=date]', '2030-04-05')
  await setValue(page, '[name=time]', '14:30')
  await choose(page, '[name=workshop]', 'Bookbinding')
  await retype(page, '[name=seats]', '3')
  await click(page, '[value=expert]')
  for (const extra of ['lunch', 'tools', 'parking']) await click(page, `[value=${extra}]`)
  await choose(page, '[name=languages]', 'German')
  await retype(page, '[name=notes]', 'one\ntwo')
  await page.focus('[name=hours]')
  await page.keyboard.press('ArrowRight')
  await setValue(page, '[name=apron]', '#ff8800')
  await retype(page, '[name=voucher]', 'spring')
  const sketch = fileURLToPath(new URL('../../demos/icon.svg', import.meta.url))
  await (await page.$('[name=sketch]')).uploadFile(sketch)
  await click(page, '[name=agreed]')
}

test('every control writes a value of the right type', async () => {
  const page = await openForm()
  await fillIn(page)
  await expect
    .poll(() => booking(page))
    .toEqual({
      name: 'Test Name',
      email: 'test@example.com',
      date: '2030-04-05',
      time: '14:30',
      workshop: { title: 'Bookbinding', hourly: 14 },
      seats: 3,
      level: 'expert',
      extras: ['lunch', 'parking'],
      languages: ['en', 'de'],
      notes: 'one\ntwo',
      hours: 3,
      apron: '#ff8800',
      voucher: 'spring',
      sketch: 'icon.svg',
      agreed: true,
    })
})

test('every control follows the state back to where it began', async () => {
  const page = await openForm()
  const atFirst = { booking: await booking(page), controls: await controls(page) }
  expect(atFirst.controls).toContainEqual(['hours', '2.5'])
  await fillIn(page)
  await clickButton(page, 'Reset')
  await expect.poll(() => booking(page)).toEqual(atFirst.booking)
  expect(await controls(page)).toEqual(atFirst.controls)
})

test('the lazy field keeps what is typed, and is read when the user leaves it', async () => {
  const page = await openForm()
  await retype(page, '[name=email]', 'test@example.com')
  expect(await booking(page)).toMatchObject({ email: '' })
  await page.keyboard.press('Tab')
  await expect.poll(() => booking(page)).toMatchObject({ email: 'test@example.com' })
})

test('the form is sent once the terms are accepted, without leaving the page', async () => {
  const page = await openForm()
  await expectTexts(page, 'button:disabled', ['Book for €45'])
  await fillIn(page)
  await clickButton(page, 'Book for €126')
  await expectTexts(page, '[role=status]', ['Bookbinding is booked for Test Name.'])
})
