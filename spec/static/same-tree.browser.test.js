import fc from 'fast-check'
import { expect, test } from 'vitest'
import { open } from '../support/browser.js'
import { runs } from '../support/generated.js'
import { data, FRAME, template } from './templates.js'

/** Runs in the page: the tree that each renderer makes of a template. */
async function renderBothWays(source, props) {
  const { compile, mount, renderToString } = window.vugu

  function describe(node) {
    if (node.nodeType === Node.TEXT_NODE) return node.data
    const attributes = Object.fromEntries(Array.from(node.attributes, (a) => [a.name, a.value]))
    // HTML has only attributes for what the DOM renderer sets as properties: compare the effect.
    if (node.matches('input, textarea, select, option')) {
      Object.assign(attributes, {
        value: node.value,
        checked: node.checked,
        selected: node.selected,
      })
    }
    const children = node.localName === 'textarea' ? [] : Array.from(node.childNodes, describe)
    return { name: node.localName, namespace: node.namespaceURI, attributes, children }
  }

  function treeOf(holder) {
    const walker = document.createTreeWalker(holder, NodeFilter.SHOW_COMMENT)
    const markers = []
    while (walker.nextNode()) markers.push(walker.currentNode)
    for (const marker of markers) marker.remove()
    holder.normalize()
    return describe(holder)
  }

  const component = await compile(`<main>${source}</main>`)
  const [live, parsed] = [document.createElement('div'), document.createElement('div')]
  parsed.innerHTML = await renderToString(component, { props })
  const app = await mount(component, live, { props })
  const trees = { live: treeOf(live), parsed: treeOf(parsed) }
  app.unmount()
  return trees
}

test('both renderers give the same tree, for generated templates and data', async () => {
  const { page } = await open({ 'test-frame.vugu': FRAME })
  await page.evaluate(`import('/vugu.js').then((vugu) => (window.vugu = vugu))`)
  await page.evaluate(() => window.vugu.register('test-frame', 'test-frame.vugu'))
  await fc.assert(
    fc.asyncProperty(template, data, async (source, props) => {
      const { live, parsed } = await page.evaluate(renderBothWays, source, props)
      expect(parsed).toEqual(live)
    }),
    runs(200),
  )
})
