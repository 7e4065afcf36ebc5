import { expect, test } from 'vitest'
import { open } from '../support/browser.js'
import { click, clickButton, expectTexts, retype } from './user.js'

const BY_NAME = [
  'Assam',
  'Darjeeling',
  'Dong Ding',
  'Gyokuro',
  'Sencha',
  'Silver Needle',
  'Tieguanyin',
  'Uva',
]

async function openTable() {
  const { page } = await open({}, { path: 'demos/table/' })
  await expectTexts(page, 'tbody strong', BY_NAME)
  return page
}

test('each cell shows its slot for its own row, or else the plain value', async () => {
  const page = await openTable()
  await expectTexts(page, 'tbody tr:first-child td', [
    'Assam India',
    'black',
    '120',
    '€5.90',
    'Add',
  ])
  await expectTexts(page, 'tbody tr:last-child td', [
    'Uva Sri Lanka',
    'black',
    '48',
    '€6.40',
    'Add',
  ])
})

test('a heading sorts by its column, and a second click reverses the order', async () => {
  const page = await openTable()
  const stock = ['0', '2', '9', '15', '24', '31', '48', '120']
  await clickButton(page, 'Stock')
  await expectTexts(page, 'td:nth-child(3)', stock)
  await expectTexts(page, '[aria-sort=ascending]', ['Stock'])
  await clickButton(page, 'Stock')
  await expectTexts(page, 'td:nth-child(3)', stock.toReversed())
  await expectTexts(page, '[aria-sort=descending]', ['Stock'])
})

test('sorting moves the rows, and does not rebuild them', async () => {
  const page = await openTable()
  const assam = await page.$('tbody tr')
  await click(page, 'th button')
  await expectTexts(page, 'tbody strong', BY_NAME.toReversed())
  expect(await assam.evaluate((row) => row.sectionRowIndex)).toBe(7)
})

test('the search narrows the rows, down to the slot for none', async () => {
  const page = await openTable()
  await retype(page, '[type=search]', 'japan')
  await expectTexts(page, 'tbody strong', ['Gyokuro', 'Sencha'])
  await retype(page, '[type=search]', 'coffee')
  await expectTexts(page, 'td', ['No tea matches “coffee”.'])
})

test('the buttons and the summary share one wired basket', async () => {
  const page = await openTable()
  await click(page, '[aria-label="Add Assam"]')
  await clickButton(page, 'Price')
  await click(page, '[aria-label="Add Silver Needle"]', { count: 2 })
  await expectTexts(page, '.basket strong', ['3 in the basket: €43.70'])
  await expectTexts(page, 'td button:disabled', ['× 2', 'Add'])
  await clickButton(page, 'Empty')
  await expectTexts(page, '.basket', ['The basket is empty'])
  await expectTexts(page, 'td button', Array(8).fill('Add'))
})
