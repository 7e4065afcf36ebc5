// Puppeteer's `Page`, on one window of MiniBrowser.
import { EventEmitter } from 'node:events'
import { writeFileSync } from 'node:fs'
import { vi } from 'vitest'
import { Frame } from './frame.js'
import { Keyboard, Mouse } from './input.js'

const EVENTS = ['console', 'pageerror', 'dialog']

export class Page extends Frame {
  keyboard = new Keyboard((source) => this.#perform(source))
  mouse = new Mouse((source) => this.#perform(source))
  timeout = 30_000
  /** What the proxy runs at the start of each document. */
  preloads = []
  #events = new EventEmitter()
  #isClosed = false

  constructor(session, window) {
    const onDialog = (dialog) => this.#events.emit('dialog', dialog) || dialog.dismiss()
    super(session, { window, frames: [], onDialog })
  }

  on(event, listener) {
    this.#events.on(known(event), listener)
  }

  once(event, listener) {
    this.#events.once(known(event), listener)
  }

  /** Takes a message from the proxy. */
  report({ type, text }) {
    if (type === 'uncaught') this.#events.emit('pageerror', new Error(text))
    else this.#events.emit('console', { type: () => type, text: () => text, args: () => [text] })
  }

  setDefaultTimeout(timeout) {
    this.timeout = timeout
  }

  async evaluateOnNewDocument(code, ...args) {
    this.preloads.push(typeof code === 'string' ? code : `(${code})(...${JSON.stringify(args)})`)
  }

  async goto(url) {
    await this.#navigate('/url', { url })
  }

  async goBack() {
    await this.#navigate('/back')
  }

  async goForward() {
    await this.#navigate('/forward')
  }

  async reload() {
    await this.#navigate('/refresh')
  }

  /** WebDriver sizes the window, of which the toolbar takes a part. */
  async setViewport({ width, height }) {
    await vi.waitFor(async () => {
      const [innerWidth, innerHeight] = await this.evaluate('[innerWidth, innerHeight]')
      if (innerWidth === width && innerHeight === height) return
      const outer = await this.send('GET', '/window/rect')
      await this.send('POST', '/window/rect', {
        width,
        height: height + outer.height - innerHeight,
      })
      throw new Error(`The viewport stays at ${innerWidth} × ${innerHeight}.`)
    }, this.timeout)
  }

  async screenshot({ path } = {}) {
    const image = Buffer.from(await this.send('GET', '/screenshot'), 'base64')
    if (path) writeFileSync(path, image)
    return image
  }

  isClosed() {
    return this.#isClosed
  }

  async close() {
    // The session would keep a key or a button held down for the next page.
    const closing = [this.send('DELETE', '/actions'), this.send('DELETE', '/window')]
    this.#isClosed = true
    await Promise.all(closing)
  }

  /** The driver sometimes answers before the page has loaded. */
  async #navigate(path, body) {
    await this.send('POST', path, body)
    await this.waitForFunction(`document.readyState === 'complete'`)
  }

  #perform(source) {
    return this.send('POST', '/actions', { actions: [source] })
  }
}

function known(event) {
  if (!EVENTS.includes(event)) throw new Error(`WebDriver cannot tell of the event ${event}.`)
  return event
}
