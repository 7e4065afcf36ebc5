// Puppeteer's `Frame` and `ElementHandle`: scripts and selectors in one document.
import { vi } from 'vitest'

/** The key of an element's id in WebDriver's JSON. */
const ELEMENT = 'element-6066-11e4-a52e-4f735466cecf'

/** Runs in the page. Knows Puppeteer's `>>>`, and its `::-p-text()` at the end of a selector. */
function queryAll(selector) {
  const [, path, text = ''] = selector.match(/^(.*?)(?:::-p-text\((.*)\))?$/s)
  const [first, ...deeper] = path.split('>>>')
  let found = [...document.querySelectorAll(first || '*')]
  for (const css of deeper)
    found = found.flatMap((host) => [...(host.shadowRoot ?? host).querySelectorAll(css)])
  const hasText = (element) => element.textContent.includes(text)
  return found.filter(
    (element) => hasText(element) && (path || ![...element.children].some(hasText)),
  )
}

/** Runs in the page. WebDriver's own JSON has no `undefined`, and its errors lose their message. */
async function outcomeOf(run) {
  // WebKit does not count the driver's call as a running script. Straight from there, an event that
  // `run` dispatches would have microtasks run after each listener, as if it came from the user.
  await undefined
  let value
  try {
    value = await run()
  } catch (error) {
    return JSON.stringify({ error: String(error?.message ?? error) })
  }
  if (typeof value === 'number' && !Number.isFinite(value)) return `{ "number": "${value}" }`
  try {
    return JSON.stringify({ value })
  } catch {
    // Puppeteer, too, gives `undefined` for a value with a cycle.
    return '{}'
  }
}

/** Runs in the page. */
function pointToClick(element) {
  const box = element.getBoundingClientRect()
  const isInView =
    box.top >= 0 && box.left >= 0 && box.bottom <= innerHeight && box.right <= innerWidth
  if (!isInView) element.scrollIntoView({ block: 'center', inline: 'center', behavior: 'instant' })
  const rect = [...element.getClientRects()].find(({ width, height }) => width && height)
  if (!rect) throw new Error(`<${element.localName}> has no area to click.`)
  const middle = (start, end, limit) => (Math.max(start, 0) + Math.min(end, limit)) / 2
  return {
    x: middle(rect.left, rect.right, innerWidth),
    y: middle(rect.top, rect.bottom, innerHeight),
  }
}

/** Runs in the page. Puppeteer, too, dispatches these events from a script. */
function selectValues(select, values) {
  for (const option of select.options) option.selected = values.includes(option.value)
  for (const type of ['input', 'change']) select.dispatchEvent(new Event(type, { bubbles: true }))
}

/** An expression that calls a function on `args`, or runs a string as a script. */
const callOf = (code, args) =>
  typeof code === 'string' ? `(0, eval)(${JSON.stringify(code)})` : `(${code})(${args})`

export class Frame {
  #session
  #context

  /** `page` has the keyboard and the mouse. `owner` is the handle of this frame's iframe. */
  constructor(session, context, page = undefined, owner = undefined) {
    this.#session = session
    this.#context = context
    this.page = page ?? this
    this.owner = owner
  }

  async send(method, path, body) {
    // A wait that outlives its test must not disturb the next one.
    if (this.page.isClosed()) throw new Error('The page is closed.')
    return this.#session.send(this.#context, method, path, body)
  }

  childFrame(iframe) {
    const context = { ...this.#context, frames: [...this.#context.frames, iframe] }
    return new Frame(this.#session, context, this.page, iframe)
  }

  evaluate(code, ...args) {
    return this.#evaluate(callOf(code, '...arguments'), args)
  }

  /** In one command, so that no render comes between finding the element and using it. */
  $eval(selector, code, ...args) {
    const missing = JSON.stringify(`Nothing matches ${selector}`)
    const element = `${allOf(selector)}[0] ?? (() => { throw ${missing} })()`
    return this.#evaluate(callOf(code, `${element}, ...arguments`), args)
  }

  $$eval(selector, code, ...args) {
    return this.#evaluate(callOf(code, `${allOf(selector)}, ...arguments`), args)
  }

  async $$(selector) {
    const references = await this.#execute(allOf(selector))
    return references.map((reference) => new ElementHandle(this, reference))
  }

  async $(selector) {
    return (await this.$$(selector))[0] ?? null
  }

  async waitForSelector(selector, { visible, hidden, timeout } = {}) {
    const isThere = (all, mustShow) =>
      all.length > 0 && (!mustShow || all[0].checkVisibility({ visibilityProperty: true }))
    const look = async () => {
      const isFound = await this.$$eval(selector, isThere, Boolean(visible || hidden))
      return hidden ? !isFound : isFound && this.$(selector)
    }
    const found = await this.#waitFor(look, selector, timeout)
    return hidden ? null : found
  }

  async waitForFunction(code, { timeout } = {}, ...args) {
    const isTrue = `Promise.resolve(${callOf(code, '...arguments')}).then(Boolean)`
    await this.#waitFor(() => this.#evaluate(isTrue, args), code, timeout)
  }

  async click(selector, options) {
    await (await this.#find(selector)).click(options)
  }

  async hover(selector) {
    await (await this.#find(selector)).hover()
  }

  async focus(selector) {
    await (await this.#find(selector)).focus()
  }

  async type(selector, text, options) {
    await (await this.#find(selector)).type(text, options)
  }

  async select(selector, ...values) {
    await this.$eval(selector, selectValues, values)
  }

  async #find(selector) {
    const element = await this.$(selector)
    if (!element) throw new Error(`Nothing matches ${selector}`)
    return element
  }

  /** Goes on after an error, as a navigation may cut a script short. */
  #waitFor(look, subject, timeout = this.page.timeout) {
    const attempt = async () =>
      (await look()) || Promise.reject(new Error(`Waited ${timeout} ms for ${subject}`))
    return vi.waitFor(attempt, { timeout, interval: 20 })
  }

  async #evaluate(expression, args) {
    const outcome = JSON.parse(await this.#execute(`(${outcomeOf})(() => ${expression})`, args))
    if ('error' in outcome) throw new Error(outcome.error)
    return 'number' in outcome ? Number(outcome.number) : outcome.value
  }

  #execute(expression, args = []) {
    return this.send('POST', '/execute/sync', { script: `return ${expression}`, args })
  }
}

const allOf = (selector) => callOf(queryAll, JSON.stringify(selector))

class ElementHandle {
  #frame
  #reference

  constructor(frame, reference) {
    this.#frame = frame
    this.#reference = reference
  }

  toJSON() {
    return this.#reference
  }

  evaluate(code, ...args) {
    return this.#frame.evaluate(code, this, ...args)
  }

  async contentFrame() {
    return this.#frame.childFrame(this)
  }

  boundingBox() {
    return this.evaluate((element) => {
      const { x, y, width, height } = element.getBoundingClientRect()
      return { x, y, width, height }
    })
  }

  async click(options) {
    const { x, y } = await this.#point()
    await this.#frame.page.mouse.click(x, y, options)
  }

  async hover() {
    const { x, y } = await this.#point()
    await this.#frame.page.mouse.move(x, y)
  }

  async focus() {
    await this.evaluate((element) => element.focus())
  }

  async type(text, options) {
    await this.focus()
    await this.#frame.page.keyboard.type(text, options)
  }

  async uploadFile(...paths) {
    const path = `/element/${this.#reference[ELEMENT]}/value`
    await this.#frame.send('POST', path, { text: paths.join('\n') })
  }

  /** The mouse takes the coordinates of the top document. */
  async #point() {
    let point = await this.evaluate(pointToClick)
    for (let iframe = this.#frame.owner; iframe; iframe = iframe.#frame.owner)
      point = await iframe.evaluate((iframe, { x, y }) => {
        const { left, top } = iframe.getBoundingClientRect()
        return { x: x + left + iframe.clientLeft, y: y + top + iframe.clientTop }
      }, point)
    return point
  }
}
