// Runs `vugu dist` on an app, as a user does.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { folderWith, writeFiles } from '../cli/folder.js'
import { vugu } from '../cli/vugu.js'

/** The text of every file under a folder, by its path. */
export function contentsOf(folder) {
  const paths = existsSync(folder) ? readdirSync(folder, { recursive: true }).sort() : []
  const files = paths.filter((path) => statSync(join(folder, path)).isFile())
  return Object.fromEntries(files.map((path) => [path, readFileSync(join(folder, path), 'utf8')]))
}

/** A folder with these files in `app`. Its output goes to `out`, beside that. */
export function project(files) {
  const top = folderWith()
  const [app, out] = [join(top, 'app'), join(top, 'out')]
  writeFiles(app, files)
  const run = (...args) => vugu(top, 'dist', 'app', '--out', 'out', ...args)
  return {
    top,
    app,
    out,
    run,
    /** Expects success, and gives the warnings and the output without its record. */
    async ship(...args) {
      const { code, stdout, stderr } = await run(...args)
      expect(code, stderr).toBe(0)
      const files = contentsOf(out)
      delete files['.vugu-dist.json']
      return { files, names: Object.keys(files), stdout, stderr }
    },
  }
}

export const script = (code) => `<script type="module">${code}</script>`

export const page = (body, head = '') =>
  `<!doctype html>\n<meta charset="utf-8">\n${head}<script type="module" src="/vugu.js"></script>\n${body}`

/** The URLs of a page's hints in their order, without versions. */
export const hintsOf = (html) =>
  Array.from(html.matchAll(/<link rel="(?:module)?preload"[^>]* href="([^"?]*)/g), ([, url]) => url)
