// Makes URLs mean in this process what they mean in a page of the site.
import { readFile } from 'node:fs/promises'
import { platform } from '../../../loading/platform.js'
import { contentType } from '../../site/content-type.js'
import { publicFile } from '../../site/public-files.js'
import { isOnSite, pathOf } from '../web/site-urls.js'
import type { PageImports } from './page-imports.js'

async function answer(root: string, url: URL): Promise<Response> {
  const file = await publicFile(root, pathOf(url))
  if (!file) return new Response(`${url.pathname} was not found.`, { status: 404 })
  const bytes = await readFile(file)
  return new Response(bytes, {
    headers: { 'content-type': contentType(file, bytes, bytes.length) },
  })
}

/** Gives the live list of the components that are read. */
export function actAsPage(imports: PageImports, base: URL): string[] {
  const { disk } = imports
  const inPage = (written: string): URL =>
    written.startsWith('file:') ? disk.siteUrl(written) : new URL(written, base)

  platform.pathToUrl = (written) => disk.fileUrl(inPage(written))
  platform.resolvePackage = (specifier) => imports.resolve(specifier, base)
  platform.mapUrl = (url) => imports.resolve(inPage(url).href, base)

  const fetchElsewhere = fetch
  globalThis.fetch = async (input, options) => {
    const url = inPage(input instanceof Request ? input.url : String(input))
    return isOnSite(url) ? answer(disk.root, url) : fetchElsewhere(input, options)
  }

  const components: string[] = []
  const read = platform.readFile!
  platform.readFile = async (url) => {
    const bytes = await read(disk.fileUrl(disk.siteUrl(url)))
    components.push(url)
    return bytes
  }
  return components
}
