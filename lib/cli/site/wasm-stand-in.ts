// What a page gets in place of Go's wasm_exec.js and of a .wasm that was never built.
import { encodePath, OWN_PATH } from './url-paths.js'

export const STAND_IN_PATH = `${OWN_PATH}wasm_exec.js`

/** The magic number and the version, and no section. */
export const EMPTY_MODULE = Buffer.from('\0asm\x01\0\0\0', 'latin1')

/** Runs in the page, from its source text: it can use nothing else in this file. */
function defineGo(main: string, library: string): void {
  const own = document.currentScript as HTMLScriptElement
  const add = (tag: string, properties: object): Element =>
    document.head.appendChild(Object.assign(document.createElement(tag), properties))

  class Go {
    argv = ['js']
    env = {}
    // Pages add functions of their own, under the names that Go and TinyGo have had for this.
    importObject = { go: {}, gojs: {}, env: {} }

    /** Go's settles when `main` returns, which that of a Vugu app never does. */
    run(): Promise<never> {
      const link = add('link', { rel: 'vugu-main', href: new URL(main, own.src) })
      link.toggleAttribute('vugu-hydrate', own.hasAttribute('vugu-hydrate'))
      add('script', { type: 'module', nonce: own.nonce, src: new URL(library, own.src) })
      return new Promise(() => {})
    }
  }
  Object.assign(globalThis, { Go })
}

/** The URL of a script that runs the main package in a folder. */
export const standInUrl = (app: string): string =>
  `${STAND_IN_PATH}?main=${encodeURIComponent(app)}`

/** The script, given the URLs of the main package and of the library as seen from itself. */
export const standInFor = (main: string, library: string): Buffer =>
  Buffer.from(`(${defineGo})(${JSON.stringify(main)}, ${JSON.stringify(library)})\n`)

export function standInScript(query: string): Buffer {
  const app = new URLSearchParams(query).get('main') ?? ''
  // One slash in front, whatever was asked for, keeps the URL on this server.
  return standInFor(encodePath(`/${app}/`.replace(/\/+/g, '/')), '/vugu.js')
}
