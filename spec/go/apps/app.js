// Opens a Go app as a static host would serve it: its source, a listing, and a page that runs it.
import { readdirSync, readFileSync } from 'node:fs'
import { join, posix, relative, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { open } from '../../support/browser.js'

/** Where the server has the app's files. */
const ROOT = 'app'

/** The files of a folder in fixtures/, as text, by their paths in it. */
export function fixture(name) {
  const folder = fileURLToPath(new URL(`fixtures/${name}`, import.meta.url))
  return Object.fromEntries(
    readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name))
      .map((file) => [relative(folder, file).replaceAll(sep, '/'), readFileSync(file, 'utf8')]),
  )
}

/** A script block of Go. */
export const go = (source) => `<script type="application/x-go">\n${source}\n</script>`

/** The go.mod of the module `example.com/app`, which requires this version of Vugu. */
export const goMod = (vugu, language = '1.14') =>
  `module example.com/app\n\ngo ${language}\n\nrequire github.com/vugu/vugu ${vugu}\n`

/**
 * Serves and lists `files` under /app/, and opens a page that runs their main package.
 *
 *     const { page, printed } = await openApp(fixture('cats'), { served: { 'api/cats': '[]' } })
 *
 * Options, besides those of `open`:
 * - `main`: the main package's folder among `files`, if it is not the top one.
 * - `body`: the page's content, in place of the usual mount point.
 * - `pages`: more paths that answer with the page, for deep links: `['users/7']`.
 * - `served`: what else the server has, by its path from the server's root.
 * - `preload(path)`: whether the listing has a file fetched at once. By default all are.
 *
 * The result is that of `open`, and `printed`: the live list of the lines that the app has written
 * to its standard output and standard error.
 */
export async function openApp(files, options = {}) {
  const {
    main = '',
    body = '<div id="vugu_mount_point"></div>',
    pages = [],
    served = {},
    preload = () => true,
    before,
    ...rest
  } = options
  const folder = posix.join(ROOT, main)
  const paths = Object.keys(files).sort()
  const fromListing = (path) => posix.relative(`/${main}`, `/${path}`)
  const listing = {
    version: 1,
    files: paths.map(fromListing),
    preload: paths.filter((path) => preload(path)).map(fromListing),
  }
  const html = `<!doctype html>
<meta charset="utf-8">
<script type="module" src="/vugu.js"></script>
<link rel="vugu-main" href="/${folder}/">
<body>${body}</body>`
  const sendPage = (_, response) =>
    response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(html)

  const printed = []
  const opened = await open(
    {
      ...Object.fromEntries(paths.map((path) => [`${ROOT}/${path}`, files[path]])),
      ...Object.fromEntries(['index.html', ...pages].map((path) => [path, sendPage])),
      [`${folder}/vugu-files.json`]: JSON.stringify(listing),
      ...served,
    },
    {
      ...rest,
      before(page) {
        page.on('console', (message) => {
          if (message.type() === 'log') printed.push(message.text())
        })
        return before?.(page)
      },
    },
  )
  return { ...opened, printed }
}
