import { PAGE, ROOT } from '../files.js'

const isLibrary = (script) => /(^|\/)vugu\.js$/.test(script.getAttribute('src'))

const loadOf = (link) => new Promise((resolve) => (link.onload = link.onerror = resolve))

/**
 * Makes the frame the page that `html` describes. Returns what is to be started in it: `apps`, each
 * `{ root, target }`, and `mains`, each a `<link rel="vugu-main">`.
 */
export async function showPage(html, report) {
  const page = new DOMParser().parseFromString(html, 'text/html')
  if (![...page.scripts].every(isLibrary)) {
    const message = `The preview runs no script of ${PAGE}. Move it into a .vugu file.`
    report({ message, file: PAGE, line: 1, column: 1 })
  }
  // Set again, for assets.js to see before they load.
  for (const element of page.querySelectorAll('link[href], [src]')) {
    const name = element.localName === 'link' ? 'href' : 'src'
    element.setAttribute(name, element.getAttribute(name))
  }

  const styles = [...page.querySelectorAll('link[rel=stylesheet][href]:not([disabled])')].map(
    loadOf,
  )
  for (const { name, value } of page.documentElement.attributes) {
    document.documentElement.setAttribute(name, value)
  }
  document.head.append(...page.head.children)
  document.body = document.adoptNode(page.body)
  await Promise.all(styles)

  // The library would start both kinds too, and the playground would not know how that ended.
  const mains = [...document.querySelectorAll('link[rel~=vugu-main i]')]
  for (const link of mains) link.remove()
  const declared = [...document.querySelectorAll('[vugu-mount]')]
  const apps = (declared.length || mains.length ? declared : [document.body]).map((target) => {
    const root = target.getAttribute('vugu-mount') || ROOT
    target.removeAttribute('vugu-mount')
    return { root, target }
  })
  return { apps, mains }
}
