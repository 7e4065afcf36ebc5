// Runs in the page: one app takes over its static HTML, and another renders the same from nothing.
import { compile, mount, renderToString, update } from '/vugu.js'

/** A style may be spelt in many ways. */
const attributeOf = (element, name) =>
  name === 'style' ? element.style.cssText : element.getAttribute(name)

/** All of a node, with its markers, the bounds of its texts and the state of its controls. */
function describe(node) {
  if (node.nodeType !== Node.ELEMENT_NODE) return `${node.nodeName} ${node.data}`
  const { localName, namespaceURI, value, checked, selected } = node
  const names = node.getAttributeNames().sort()
  return {
    name: `${localName} ${namespaceURI}`,
    attributes: names.map((name) => `${name}=${attributeOf(node, name)}`),
    state: node.matches('input, textarea, select, option') ? { value, checked, selected } : null,
    children: Array.from(node.content?.childNodes ?? node.childNodes, describe),
  }
}

function frameWith(html) {
  const frame = document.body.appendChild(document.createElement('iframe'))
  frame.contentDocument.write(html)
  frame.contentDocument.close()
  return frame
}

const around = (html) => `<!doctype html><div id="app">${html}</div><aside id="away"></aside>`

/**
 * The HTML is written from `written`, and both apps go through `states`. With `isPage`, the markup is
 * the body of a root that starts with `<html>`.
 */
export async function bothWays({ markup, written, states, isPage, parts = {} }) {
  const { warn } = console
  const warnings = []
  console.warn = (text) => text.includes('hydration-mismatch') && warnings.push(text)
  const head = `<head><title>{{ c.word }}</title><meta vg-if="c.isLater" name="later">
    <meta name="word" :content="c.word"></head>`
  const body = `<body :class="c.word">${markup}<aside id="away"></aside></body>`
  const component = await compile(isPage ? `<html>${head}${body}</html>` : `<!---->${markup}`)
  for (const name in parts) parts[name] = await compile(parts[name])
  const propsOf = (state) => ({ ...structuredClone(state), parts })

  const html = await renderToString(component, { props: propsOf(written) })
  const frames = (isPage ? [html, '<!doctype html>'] : [around(html), around('')]).map(frameWith)
  const pages = frames.map((frame) => frame.contentDocument.documentElement)
  const before = new Set(pages[0].querySelectorAll('*'))
  const apps = []
  for (const page of pages) {
    const options = { props: propsOf(states[0]), hydrate: page === pages[0] }
    apps.push(await mount(component, page.querySelector('#app') ?? page.lastChild, options))
  }
  const made = [...pages[0].querySelectorAll('*')].filter((element) => !before.has(element))

  const [hydrated, fresh] = pages.map((page) => [describe(page)])
  for (const state of states.slice(1)) {
    for (const { root } of apps)
      await update(Object.assign(root, propsOf(state), { isLater: !root.isLater }))
    hydrated.push(describe(pages[0]))
    fresh.push(describe(pages[1]))
  }
  for (const app of apps) app.unmount()
  for (const frame of frames) frame.remove()
  console.warn = warn
  return { hydrated, fresh, made: made.map(({ outerHTML }) => outerHTML), warnings }
}
