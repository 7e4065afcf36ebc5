import { join } from 'node:path'
import { expect, test } from 'vitest'
import { renderToString } from 'vugu-js'
import { folderWith } from '../cli/folder.js'
import { openWith } from '../support/in-page.js'

const IMAGE = '<svg xmlns="http://www.w3.org/2000/svg"/>'
const FACE = `<p><vg-comp expr="c.DefaultSlot"/></p>
  <style scoped>p, :slotted(b) { background: url(face.svg) }</style>`

const LOOKS = `[...document.querySelectorAll('p, b')].map((one) =>
  [...one.getAttributeNames(), getComputedStyle(one).backgroundImage].join())`

test('a server and a browser agree on the scopes of equal files in several folders', async () => {
  const files = {
    'root.vugu': `<main:Face/><a:Face><b></b></a:Face><b:Face/>
      <script type="module">import * as a from './a/'; import * as b from './b/'</script>`,
  }
  for (const folder of ['', 'a/', 'b/']) {
    Object.assign(files, { [`${folder}face.vugu`]: FACE, [`${folder}face.svg`]: IMAGE })
  }
  const html = await renderToString(join(folderWith(files), 'root.vugu'))
  const { page } = await openWith(`<div id="app">${html}</div>`, files)
  const rendered = await page.evaluate(LOOKS)
  expect(rendered.map((look) => /(\/[ab])?\/face\.svg/.exec(look)[0])).toEqual([
    '/face.svg',
    '/a/face.svg',
    '/a/face.svg',
    '/b/face.svg',
  ])
  await page.evaluate(`window.styles = [...document.querySelectorAll('style')]
    api.mount('root.vugu', '#app').then(() => {})`)
  expect(await page.evaluate(LOOKS)).toEqual(rendered)
  expect(
    await page.evaluate(
      `[...document.querySelectorAll('style')].map((one) => styles.includes(one))`,
    ),
  ).toEqual([true, true, true])
})
