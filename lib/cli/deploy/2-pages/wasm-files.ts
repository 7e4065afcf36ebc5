// A page that was written to load WebAssembly keeps its scripts, and gets the stand-ins of `vugu serve`.
import type { Edit } from '../../../../interpreter/edits.js'
import { OWN_PATH } from '../../site/url-paths.js'
import { EMPTY_MODULE, standInFor } from '../../site/wasm-stand-in.js'
import type { Output } from '../1-gather/gather.js'
import type { PageNeeds } from '../1-gather/page-needs.js'
import type { Page } from '../1-gather/page.js'
import { pathOf, resolveOnSite, urlOf, wayTo } from '../web/site-urls.js'
import { tagOf } from '../web/tags.js'

const standInPath = (app: string): string =>
  `${OWN_PATH}${app.slice(1)}/wasm_exec.js`.replace('//', '/')

export function addWasmFiles({ page, wasmUrls }: PageNeeds, output: Output): void {
  const { wasm } = page.from
  if (!wasm) return
  const own = urlOf(standInPath(wasm.app))
  output.set(pathOf(own), standInFor(wayTo(page.main!.url, own), wayTo(urlOf('/vugu.js'), own)))
  const written = wasmUrls.length ? wasmUrls.map((each) => each.written) : wasm.endings
  for (const url of written.flatMap((each) => resolveOnSite(each, page.base) ?? [])) {
    if (!url.pathname.endsWith('/.wasm')) output.set(pathOf(url), EMPTY_MODULE)
  }
}

/** The whole tag goes, since an `integrity` attribute would refuse the stand-in. */
export function standInEdits(page: Page, base: URL, hydrates: boolean): Edit[] {
  const { wasm } = page.from
  if (!wasm) return []
  const { element } = page.main!
  const tag = tagOf('script', {
    src: wayTo(urlOf(standInPath(wasm.app)), base),
    nonce: element.get('nonce'),
    'vugu-hydrate': hydrates ? '' : undefined,
  })
  return [[element.start, element.contentStart, tag]]
}
