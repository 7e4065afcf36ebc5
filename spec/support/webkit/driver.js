// The processes of one WebKit: an X server, and WebKitWebDriver, which starts MiniBrowser on it.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { vi } from 'vitest'

/** MiniBrowser's toolbar would keep its window wider than a phone. */
const NARROW_TOOLBAR = '* { min-width: 0; margin: 0; padding: 0; border: 0; font-size: 4px }'

const [WIDTH, HEIGHT] = [2800, 2200]
const SCREEN = `${WIDTH}x${HEIGHT}x24`

/**
 * Without a window manager, the focus is in the window under X's own pointer, which rests at the
 * centre of the screen. A window at this place has the pointer on its toolbar, and off its page.
 */
export const FOCUSED_PLACE = { x: WIDTH / 2 - 1, y: HEIGHT / 2 - 1 }

/** Gives the driver's `url`, and `stop()`, which ends the processes and removes their files. */
export async function startDriver(executablePath) {
  const home = makeHome()
  const programs = []
  const start = (...args) => programs[programs.push(new Program(...args)) - 1]
  const stop = async () => {
    for (const program of programs.toReversed()) await program.stop()
    rmSync(home, { recursive: true, force: true, maxRetries: 5 })
  }

  try {
    // Xvfb picks a free display, and writes its number once it is ready.
    const xvfb = start('Xvfb', ['-displayfd', '3', '-screen', '0', SCREEN, '-noreset'])
    const display = (await text(xvfb.child.stdio[3])).trim()
    if (!display) throw xvfb.failure()

    // The driver cannot pick its port, and another process may take ours before it listens.
    for (let attempt = 1; ; attempt++) {
      const port = await freePort()
      const url = `http://127.0.0.1:${port}`
      const args = ['--host=127.0.0.1', `--port=${port}`]
      const driver = start(executablePath, args, environment(home, display))
      await vi.waitUntil(() => driver.hasEnded || isReady(url), 60_000)
      if (!driver.hasEnded) return { url, stop }
      if (attempt === 3) throw driver.failure()
    }
  } catch (error) {
    await stop()
    throw error
  }
}

class Program {
  #output = ''

  constructor(command, args, env = process.env) {
    this.command = command
    // With setpriv it ends when this process does, even by a kill. The browser ends with its display.
    this.child = spawn('setpriv', ['--pdeathsig', 'TERM', command, ...args], {
      env,
      stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    })
    this.child.stderr.on('data', (chunk) => (this.#output += chunk))
    this.child.on('error', (error) => (this.#output += error.message))
  }

  get hasEnded() {
    return this.child.exitCode !== null || this.child.signalCode !== null
  }

  failure() {
    return new Error(`${this.command} did not start.\n${this.#output}`)
  }

  async stop() {
    if (this.child.kill()) await once(this.child, 'exit')
  }
}

function makeHome() {
  const home = mkdtempSync(join(tmpdir(), 'vugu-webkit-'))
  const settings = join(home, '.config/gtk-3.0')
  mkdirSync(settings, { recursive: true })
  writeFileSync(join(settings, 'gtk.css'), NARROW_TOOLBAR)
  return home
}

/** Nothing of the user's desktop reaches the browser: no theme, locale, proxy or input method. */
const environment = (home, display) => ({
  PATH: process.env.PATH,
  HOME: home,
  DISPLAY: `:${display}`,
  LANG: 'C.UTF-8',
  GSETTINGS_BACKEND: 'memory',
  DBUS_SESSION_BUS_ADDRESS: 'disabled:',
  NO_AT_BRIDGE: '1',
  // Xvfb has no GPU. (WEBKIT_DISABLE_COMPOSITING_MODE would make a screenshot crash the page.)
  WEBKIT_SKIA_ENABLE_CPU_RENDERING: '1',
})

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

const isReady = (url) =>
  fetch(`${url}/status`)
    .then((response) => response.json())
    .then(({ value }) => value.ready)
    .catch(() => false)
