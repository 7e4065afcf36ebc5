// go.js imports Go's packages from beside itself, when a program first names them. The frame can
// read nothing from the server, so it asks the playground for each.
import { listen, tell } from './channel.js'

/** The global that ../running/start-message.js makes go.js call in place of `import`. */
export const IMPORT_GO_PACKAGE = '$importGoPackage'

/** How one file of dist/go/ imports another. */
const NEIGHBOUR = /(?<=(?:from|import)\s*["'])\.\/([\w-]+\.js)(?=["'])/g

export function installGoPackages() {
  const answers = new Map()
  listen('go-package', ({ name, ...answer }) => answers.get(name)(answer))

  async function makeUrl(name) {
    const { text, failure } = await new Promise((resolve) => {
      answers.set(name, resolve)
      tell('go-package', { name })
    })
    if (failure) throw new Error(failure)
    const neighbours = Array.from(text.matchAll(NEIGHBOUR), ([, neighbour]) => neighbour)
    const urls = await Promise.all(neighbours.map(urlOf))
    const code = text.replace(NEIGHBOUR, (_, neighbour) => urls[neighbours.indexOf(neighbour)])
    return URL.createObjectURL(new Blob([code], { type: 'text/javascript' }))
  }

  const made = new Map()
  const urlOf = (name) => made.get(name) ?? made.set(name, makeUrl(name)).get(name)

  window[IMPORT_GO_PACKAGE] = async (name) => import(await urlOf(name))
}
