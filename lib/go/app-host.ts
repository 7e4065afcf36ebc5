// The world outside, for an app in a page or under `renderToString`.
import type { BuildResults } from '../../interpreter/3-run/components/build-out.js'
import type { AppHost } from '../../interpreter/go/components/core.js'
import type * as api from '../api.js'
import type { Internals } from '../loading/go-bridge.js'

interface ConsoleHost extends AppHost {
  lastError: string
}

function openRenderer(
  internals: Internals,
  hydrates: boolean,
  selector: string,
  keepsBox: boolean,
  results?: BuildResults,
): api.JSRenderer {
  const { JSRenderer } = internals.platform.library as typeof api
  const isPage = results && internals.rootsPage(results.pass)
  const renderer = new JSRenderer(isPage ? document.body : selector)
  renderer.hydrates = hydrates
  const { target } = renderer
  // Vugu puts the root in the place of the mount point, so no style sheet expects a box there.
  if (!keepsBox && target !== document.body) (target as HTMLElement).style.display = 'contents'
  return renderer
}

export function createHost(internals: Internals, hydrates = false): ConsoleHost {
  const { platform } = internals
  const unfinished = { 1: '', 2: '' }
  const decoders = { 1: new TextDecoder(), 2: new TextDecoder() }
  const host: ConsoleHost = {
    core: { ...(platform.library as typeof api), ...internals },
    hydrates,
    lastError: '',
    evaluate: internals.evaluate,
    wantsSourceMap: !platform.readFile,
    fetch: (url, options) => fetch(url, options),
    // As with Go's WebAssembly, both streams go to `console.log`, a line at a time.
    write(stream, bytes) {
      const lines = (unfinished[stream] + decoders[stream].decode(bytes, { stream: true })).split(
        '\n',
      )
      unfinished[stream] = lines.pop()!
      for (const line of lines) console.log(line)
      if (stream === 2) host.lastError = lines.find(Boolean) ?? host.lastError
    },
    openRenderer: (...values) =>
      platform.openRenderer?.(...values) ?? openRenderer(internals, hydrates, ...values),
    report: (fault) => platform.report(fault),
    warn: (warning) => console.warn(`[vugu] ${warning}`),
  }
  return host
}
