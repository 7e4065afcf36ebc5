// The keyed table's own pages, with a stopwatch on their first render.
import { readFileSync } from 'node:fs'

const APPS = 'spec/bench/apps'

const read = (name) => readFileSync(new URL(`apps/${name}`, import.meta.url), 'utf8')

// It goes before the stylesheet, for which a script would wait.
const STOPWATCH = `<script>
  {
    const firstScript = performance.now()
    window.firstRender = new Promise((resolve) => {
      new MutationObserver((_, observer) => {
        if (!document.querySelector('#create')) return
        observer.disconnect()
        document.body.getBoundingClientRect()
        const now = performance.now()
        resolve({ navigation: now, script: now - firstScript })
      }).observe(document, { childList: true, subtree: true })
    })
  }
</script>`

/** The Go table with a main of its own, in a second folder. */
function folderWithMain(folder) {
  const listing = JSON.parse(read('go/vugu-files.json'))
  const files = [...listing.files, 'main_wasm.go']
  return {
    ...Object.fromEntries(listing.files.map((name) => [`${folder}/${name}`, read(`go/${name}`)])),
    [`${folder}/main_wasm.go`]: read('main_wasm.go'),
    [`${folder}/vugu-files.json`]: JSON.stringify({ ...listing, files, preload: files }),
  }
}

/**
 * The `path` of an entry's page, and the `files` that the server needs for it besides the
 * project's. `window.firstRender` in the page gives the times.
 */
export function tableStartUpPage(entry) {
  const hasMain = entry === 'vugu-go-main'
  const page = hasMain ? read('vugu-go.html').replace('"go/"', '"go-main/"') : read(`${entry}.html`)
  const path = `${APPS}/${entry}-timed.html`
  return {
    path,
    files: {
      [path]: page.replace('<title>', `${STOPWATCH}<title>`),
      ...(hasMain && folderWithMain(`${APPS}/go-main`)),
    },
  }
}
