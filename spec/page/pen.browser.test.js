// The conditions of an online editor: a sandboxed frame, with the library on another origin.
import { describe, expect, test } from 'vitest'
import { open } from '../support/browser.js'
import { CORS, expectText, otherOrigin, PANEL, script } from '../support/in-page.js'

const FRAMES = {
  'a sandboxed srcdoc': (html) => ({ sandbox: 'allow-scripts', srcdoc: html }),
  'a sandboxed page': () => ({ sandbox: 'allow-scripts', src: 'pen.html' }),
  'a data: URL': (html) => ({ src: `data:text/html,${encodeURIComponent(html)}` }),
}

async function openPen(kind, pane, files = {}) {
  const { url } = await otherOrigin(files, CORS)
  const html = `<!doctype html><script type="module" src="${url}vugu.js"></script>${pane(url)}`
  const opened = await open({ 'pen.html': html })
  const element = await opened.page.evaluateHandle(async (attributes) => {
    const frame = Object.assign(document.createElement('iframe'), attributes)
    document.body.append(frame)
    await new Promise((resolve) => (frame.onload = resolve))
    return frame
  }, FRAMES[kind](html))
  return { ...opened, frame: await element.contentFrame() }
}

describe.for(Object.keys(FRAMES))('in %s', (kind) => {
  test('the HTML pane, the JavaScript pane and files on another origin work together', async () => {
    const { frame } = await openPen(
      kind,
      (url) => `<link rel="vugu" href="${url}ui/far-box.vugu">
        <template vugu="x-inline">
          <button @click="c.n++">{{ c.n }}</button><x-script></x-script>
          <style scoped>button { width: 77px }</style>
          <script lang="ts">export default class { n: number = 0 }</script>
        </template>
        <x-inline></x-inline><far-box></far-box>
        <script type="module">
          import { compile, register } from '${url}vugu.js'
          register('x-script', compile('<i>{{ c.text }}</i>', { component: class { text = 'pane' } }))
        </script>`,
      {
        'ui/far-box.vugu': `<p>{{ word }} <main:FarPart/></p>
          <script type="module">import { word } from './word.js'</script>`,
        'ui/far-part.vugu': 'part',
        'ui/word.js': `export const word = 'far'`,
      },
    )
    await expectText(frame, 'button,i,p').toBe('0|pane|far part')
    expect(await frame.$eval('button', (button) => (button.click(), button.offsetWidth))).toBe(77)
    await expectText(frame, 'button').toBe('1')
  })

  test('a fault in the JavaScript pane shows in the panel, with its line', async () => {
    const { frame, allowConsole } = await openPen(
      kind,
      (url) => `<script type="module">
        import { compile, register } from '${url}vugu.js'
        register('x-y', compile('<p>\\n{{ 1 + }}</p>'))
      </script>`,
    )
    allowConsole('valid JavaScript')
    await expectText(frame, PANEL).toContain('inline.vugu:2:')
  })
})

test('where the page has no address, a relative URL asks for a full one', async () => {
  const { frame, allowConsole } = await openPen(
    'a data: URL',
    () => `<div vugu-mount="root.vugu"></div><template vugu="x-a">${script('')}</template>`,
  )
  allowConsole('no-base-url')
  await expectText(frame, PANEL).toContain('no address to resolve root.vugu by. Use a full URL')
})
