// The fixture of tests with several components.
import { onTestFinished, vi } from 'vitest'
import { show } from '../support/app.js'
import { serve } from '../support/server.js'

/** The text of a `.vugu` file: markup, the body of its class, and any code before the class. */
export const file = (markup, members = '', before = '') =>
  `${markup}<script type="module">${before}\nexport default class { ${members} }</script>`

/**
 * Serves files until the end of the test. Their code can call `note(value)`, which adds to `notes`.
 * `taken()` gives the notes since its last call.
 */
export async function serveFiles(files) {
  const server = await serve(files)
  const notes = []
  vi.stubGlobal('note', (value) => void notes.push(value))
  onTestFinished(() => server.close())
  return { url: (name) => new URL(name, server.url), notes, taken: () => notes.splice(0), server }
}

/** Serves files, and shows `root.vugu`. */
export async function showFiles(files, options) {
  const served = await serveFiles(files)
  return { ...served, ...(await show(served.url('root.vugu'), undefined, options)) }
}

/** Like `showFiles`, and collects what goes to `onError` in `errors`. */
export async function showCatching(files) {
  const errors = []
  return { errors, ...(await showFiles(files, { onError: (error) => errors.push(error) })) }
}
