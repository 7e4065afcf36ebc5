import { OWN_PATH } from '../site/url-paths.js'

/** Runs in the page, from its source text: it can use nothing else in this file. */
function followChanges(ownUrl: string): void {
  let since = new URL(ownUrl).searchParams.get('since')
  let source: EventSource | undefined

  function apply(changed: string): void {
    const url = new URL(new URL(ownUrl).origin + changed)
    if (/\.vugu$/i.test(url.pathname)) {
      window.dispatchEvent(new CustomEvent('vugu:change', { detail: url.href }))
      return
    }
    const links = [...document.querySelectorAll<HTMLLinkElement>('link[rel~=stylesheet]')].filter(
      (link) => link.href.split('?')[0] === url.href,
    )
    for (const link of links) link.href = `${url.href}?${since}`
    if (!links.length) location.reload()
  }

  // A browser opens only six connections to a host, so hidden tabs give theirs up.
  function connect(): void {
    source?.close()
    if (document.hidden) return
    source = new EventSource(new URL(`changes?since=${since}`, ownUrl))
    source.onmessage = ({ data, lastEventId }) => {
      since = lastEventId
      apply(JSON.parse(data))
    }
  }

  document.addEventListener('visibilitychange', connect)
  connect()
}

export const LIVE_CLIENT = `(${followChanges})(import.meta.url)\n`

/** Adds the client to a page, at its end and in its own encoding, so that no other byte moves. */
export function withLiveClient(page: Buffer, since: number): Buffer {
  const tag = `<script type="module" src="${OWN_PATH}live.js?since=${since}"></script>\n`
  const mark = page.toString('hex', 0, 2)
  const bytes = Buffer.from(tag, mark === 'fffe' || mark === 'feff' ? 'utf16le' : 'utf8')
  return Buffer.concat([page, mark === 'feff' ? bytes.swap16() : bytes])
}
