// Puppeteer's `keyboard` and `mouse`, as WebDriver actions. The events are trusted.
import { setTimeout as sleep } from 'node:timers/promises'

/** https://www.w3.org/TR/webdriver2/#keyboard-actions */
const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  '\t': '\uE004',
  Enter: '\uE006',
  '\n': '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: ' ',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Insert: '\uE016',
  Delete: '\uE017',
  Meta: '\uE03D',
}

const BUTTONS = { left: 0, middle: 1, right: 2 }

/** WebKit counts presses at one point within 500 ms as a double click. */
const DOUBLE_CLICK_TIME = 550

function valueOf(key) {
  const value = KEYS[key] ?? key.replace(/^(?:Key|Digit)(.)$/, (_, sign) => sign.toLowerCase())
  if ([...value].length > 1) throw new Error(`Add the key ${key} to KEYS in ${import.meta.url}.`)
  return value
}

export class Keyboard {
  #perform

  constructor(perform) {
    this.#perform = (action) => perform({ type: 'key', id: 'keyboard', actions: [action] })
  }

  async down(key) {
    await this.#perform({ type: 'keyDown', value: valueOf(key) })
  }

  async up(key) {
    await this.#perform({ type: 'keyUp', value: valueOf(key) })
  }

  async press(key, { delay } = {}) {
    await this.down(key)
    if (delay) await sleep(delay)
    await this.up(key)
  }

  async type(text, options) {
    for (const character of text) await this.press(character, options)
  }
}

export class Mouse {
  #perform
  #at = { x: 0, y: 0 }
  #lastPress
  #turns = 0

  constructor(perform) {
    this.#perform = perform
  }

  async move(x, y, { steps = 1 } = {}) {
    const from = this.#at
    for (let step = 1; step <= steps; step++) {
      const between = (start, end) => Math.round(start + ((end - start) * step) / steps)
      this.#at = { x: between(from.x, x), y: between(from.y, y) }
      await this.#point({ type: 'pointerMove', duration: 0, ...this.#at })
    }
  }

  async down({ button = 'left' } = {}) {
    await this.#press({ type: 'pointerDown', button: BUTTONS[button] })
  }

  async up({ button = 'left' } = {}) {
    await this.#point({ type: 'pointerUp', button: BUTTONS[button] })
  }

  async click(x, y, { button = 'left', count = 1, delay = 0 } = {}) {
    await this.move(x, y)
    const click = [
      { type: 'pointerDown', button: BUTTONS[button] },
      { type: 'pause', duration: delay },
      { type: 'pointerUp', button: BUTTONS[button] },
    ]
    await this.#press(...Array(count).fill(click).flat())
  }

  async wheel({ deltaX = 0, deltaY = 0 } = {}) {
    const scroll = { type: 'scroll', ...this.#at, deltaX, deltaY }
    // A new wheel each time: WebKit subtracts a wheel's previous delta from its next.
    await this.#perform({ type: 'wheel', id: `wheel ${++this.#turns}`, actions: [scroll] })
  }

  /** In Puppeteer, two calls never add up to a double click. */
  async #press(...actions) {
    const { x, y, time } = this.#lastPress ?? {}
    if (x === this.#at.x && y === this.#at.y)
      await sleep(Math.max(0, time + DOUBLE_CLICK_TIME - Date.now()))
    await this.#point(...actions)
    this.#lastPress = { ...this.#at, time: Date.now() }
  }

  #point(...actions) {
    const parameters = { pointerType: 'mouse' }
    return this.#perform({ type: 'pointer', id: 'mouse', parameters, actions })
  }
}
