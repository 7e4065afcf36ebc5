// What the page does when `vugu serve` tells it that a file was saved.
import { test } from 'vitest'
import { expectText, openWith, PANEL, script } from '../support/in-page.js'

test.for([
  ['vugu-mount', '<div vugu-mount="x-a.vugu"></div>'],
  ['a tag', '<link rel="vugu" href="x-a.vugu"><x-a></x-a>'],
  ['mount()', `<script type="module">import { mount } from '/vugu.js'; mount('x-a.vugu')</script>`],
])('a component from %s whose constructor threw starts once it is mended', async ([, body]) => {
  const { page, server, expectConsole } = await openWith(body, { 'x-a.vugu': script('a = null.b') })
  expectConsole('TypeError')
  await expectText(page, PANEL).toContain('TypeError')
  server.files['x-a.vugu'] = '<p>mended</p>'
  await page.evaluate(
    (detail) => dispatchEvent(new CustomEvent('vugu:change', { detail })),
    `${server.url}x-a.vugu`,
  )
  await expectText(page, `p,${PANEL}`).toBe('mended')
})
