// The fixture of jsdom tests.
import { onTestFinished } from 'vitest'
import { compile, mount, update } from 'vugu-js'

/** The markup inside an element, without the comments that mark holes. */
export const markupOf = (element) => element.innerHTML.replaceAll('<!---->', '')

/** A class whose instances start with these fields. */
export const withFields = (fields) =>
  class {
    constructor() {
      Object.assign(this, fields)
    }
  }

/**
 * Mounts a component in a new element until the end of the test. `source` is the text of a file, or
 * anything that `mount` takes. With `fields`, the component is a class that has those.
 *
 *     const { html, set } = await show('<p>{{ c.n }}</p>', { n: 1 })
 *     await set({ n: 2 })
 *     expect(html()).toBe('<p>2</p>')
 */
export async function show(source, fields, options) {
  const target = document.body.appendChild(document.createElement('div'))
  onTestFinished(() => target.remove())
  const component = fields && withFields(fields)
  const type = typeof source === 'string' ? compile(source, { component }) : source
  const app = await mount(type, target, options)
  onTestFinished(() => app.unmount())
  return {
    app,
    target,
    c: app.root,
    html: () => markupOf(target),
    find: (selector) => target.querySelector(selector),
    findAll: (selector) => [...target.querySelectorAll(selector)],
    set: (values) => update(Object.assign(app.root, values)),
  }
}

/** Waits for whatever has been set off, without asking for a render. */
export const settled = () => new Promise((resolve) => setTimeout(resolve))
