// The pages for folders that have none. Their URLs are absolute, as they also answer for router URLs.
import { escapeHtml, mountPointFor } from '../go/mount-point.js'
import { mountSelectorOf } from '../go/mount-selector.js'
import { serverStylesheets } from '../go/server-stylesheets.js'
import type { SourceTree } from '../go/source-tree.js'
import { encodePath } from './url-paths.js'

const HEAD = `<!doctype html>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Vugu app</title>`

const LIBRARY = `<script type="importmap">{ "imports": { "vugu-js": "/vugu.js", "vugu-js/router": "/router.js" } }</script>
<script type="module" src="/vugu.js"></script>`

const page = (...lines: string[]): Buffer => Buffer.from([HEAD, ...lines, ''].join('\n'))

export const mountingPage = (folder: string): Buffer =>
  page(LIBRARY, `<div id="vugu_mount_point" vugu-mount="${encodePath(folder)}/root.vugu"></div>`)

/** The page of `folder`, which runs the main package in `app`. */
export async function runningPage(tree: SourceTree, folder: string, app: string): Promise<Buffer> {
  const stylesheets = (await serverStylesheets(tree, folder)).map((url) =>
    /^(\/|[a-z][\w+.-]*:)/i.test(url) ? url : `${encodePath(folder)}/${url}`,
  )
  return page(
    ...stylesheets.map((url) => `<link rel="stylesheet" href="${escapeHtml(url)}">`),
    LIBRARY,
    '<link rel="modulepreload" href="/go.js">',
    `<link rel="vugu-main" href="${encodePath(app)}/">`,
    mountPointFor(await mountSelectorOf(tree, app)),
  )
}

export const choosingPage = (apps: readonly string[]): Buffer =>
  page(
    '<p>This folder holds several apps:</p>',
    '<ul>',
    ...apps.map((app) => `<li><a href="${encodePath(app)}/">${escapeHtml(app.slice(1))}</a></li>`),
    '</ul>',
  )
