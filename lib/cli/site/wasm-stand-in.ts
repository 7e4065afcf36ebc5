// What a page gets in place of Go's wasm_exec.js and of a .wasm that was never built.
import { encodePath, OWN_PATH } from './url-paths.js'

export const STAND_IN_PATH = `${OWN_PATH}wasm_exec.js`

/** The magic number and the version, and no section. */
export const EMPTY_MODULE = Buffer.from('\0asm\x01\0\0\0', 'latin1')

/** Runs in the page, from its source text: it can use nothing else in this file. */
function defineGo(main: string): void {
  const add = (tag: string, properties: object): void =>
    document.head.append(Object.assign(document.createElement(tag), properties))

  class Go {
    argv = ['js']
    env = {}
    // Pages add functions of their own, under the names that Go and TinyGo have had for this.
    importObject = { go: {}, gojs: {}, env: {} }

    /** Go's settles when `main` returns, which that of a Vugu app never does. */
    run(): Promise<never> {
      add('link', { rel: 'vugu-main', href: location.origin + main })
      add('script', { type: 'module', src: `${location.origin}/vugu.js` })
      return new Promise(() => {})
    }
  }
  Object.assign(globalThis, { Go })
}

/** The URL of a script that runs the main package in a folder. */
export const standInUrl = (app: string): string =>
  `${STAND_IN_PATH}?main=${encodeURIComponent(app)}`

export function standInScript(query: string): Buffer {
  const app = new URLSearchParams(query).get('main') ?? ''
  // One slash in front, whatever was asked for, keeps the URL on this server.
  const main = encodePath(`/${app}/`.replace(/\/+/g, '/'))
  return Buffer.from(`(${defineGo})(${JSON.stringify(main)})\n`)
}
