import { tell } from './channel.js'

/** Calls back when the event has been everywhere that it will go, and its default is yet to come. */
function afterListeners(event, callback) {
  const done = new AbortController()
  setTimeout(() => done.abort())
  const listener = (seen) => {
    if (seen === event && (event.cancelBubble || event.currentTarget === window)) callback()
  }
  for (const node of event.composedPath()) {
    node.addEventListener(event.type, listener, { signal: done.signal })
  }
}

/**
 * Takes the clicks on links that the project leaves to the browser, which would load another page
 * over the preview. A link to another page or to a file is for the playground to offer.
 */
export function followLinks(folder, history) {
  function follow(event, href) {
    if (event.defaultPrevented || /^javascript:/i.test(href)) return
    event.preventDefault()
    const isInPage = /^(about:srcdoc|[#?]|\/(?!\/)|$)/.test(href)
    if (isInPage) history.visit(href)
    else if (URL.canParse(href, folder.url)) tell('linked', { url: new URL(href, folder.url).href })
  }

  const onClick = (event) => {
    const link = event.composedPath().find((node) => node.matches?.('a[href], area[href]'))
    if (link) afterListeners(event, () => follow(event, link.getAttribute('href').trim()))
  }
  addEventListener('click', onClick, { capture: true })

  // A form or `location` can still end the page.
  addEventListener('pagehide', ({ persisted }) => {
    if (!persisted) tell('left', { wasUsed: navigator.userActivation?.hasBeenActive })
  })
}
