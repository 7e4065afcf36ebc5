import type { IncomingMessage } from 'node:http'
import { withOpenFile } from './open-file.js'
import { publicFile } from './public-files.js'
import { encodePath } from './target.js'

const FILE_TYPES =
  /\.(vugu|html?|[cm]?[jt]s|css|json|map|wasm|txt|md|csv|xml|pdf|zip|svg|png|jpe?g|gif|webp|avif|ico|mp[34]|webm|woff2?)$/i

/** Whether a path that names no file is one for the app's router, and not a file that is missing. */
export function isRouterUrl(path: string, { headers }: IncomingMessage): boolean {
  // Browsers say what a request is for. Other clients leave only the path to go by.
  const purpose = headers['sec-fetch-dest']
  if (!purpose) return !/\.[^/]*$/.test(path)
  return /^(document|i?frame)$/.test(String(purpose)) && !FILE_TYPES.test(path)
}

/** The URLs are absolute, as the page also answers for the router URLs below its folder. */
function mountingPage(folder: string): string {
  return `<!doctype html>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Vugu app</title>
<script type="importmap">{ "imports": { "vugu-js": "/vugu.js", "vugu-js/router": "/router.js" } }</script>
<script type="module" src="/vugu.js"></script>
<div id="vugu_mount_point" vugu-mount="${encodePath(folder)}root.vugu"></div>
`
}

/** The index.html of a folder (a path that ends in `/`), or else a page that mounts its root.vugu. */
export async function indexPage(root: string, folder: string): Promise<Buffer | undefined> {
  const path = `${folder}index.html`
  const index = await publicFile(root, path)
  if (index) return withOpenFile(index, path, (opened) => opened.bytes())
  const hasRoot = await publicFile(root, `${folder}root.vugu`)
  return hasRoot ? Buffer.from(mountingPage(folder)) : undefined
}
