import { fetchText } from '../fetch-text.js'
import { PAGE } from '../files.js'
import { IMPORT_GO_PACKAGE } from '../frame/go-packages.js'
import { isGoApp } from '../languages.js'
import { newFile } from '../starters.js'
import { FOLDER } from './program.js'

const mentions = (sign) => (files) => files.some(({ text }) => sign.test(text))

/** The parts that the library loads from beside itself, and what in the files calls for each. */
const COMPANIONS = [
  { name: 'router.js', specifier: 'vugu-js/router', isNeeded: mentions(/vugu-js\/router/) },
  {
    name: 'typescript.js',
    specifier: 'vugu-js/typescript',
    isNeeded: mentions(/=\s*["']?(ts|\S*typescript)\b/i),
  },
  {
    name: 'go.js',
    specifier: 'vugu-js/go',
    isNeeded: (files) => isGoApp(files) || mentions(/application\/x-go|vugu-main/i)(files),
  },
]

/** A blob: address has no beside, so the parts of the library have to find each other by name. */
function withoutPaths(text) {
  return COMPANIONS.reduce(
    (text, { name, specifier }) =>
      text.replaceAll(`../${name}`, specifier).replaceAll(`./${name}`, specifier),
    text.replace(/\bimport\((["'])\.\/go\//g, (_, quote) => `${IMPORT_GO_PACKAGE}(${quote}`),
  )
}

function loadLibrary(files) {
  const parts = [
    { name: 'vugu.js', specifier: 'vugu-js' },
    ...COMPANIONS.filter(({ isNeeded }) => isNeeded(files)),
  ]
  const load = async ({ name, specifier }) => ({
    name,
    specifier,
    text: withoutPaths(await fetchText(`/${name}`)),
  })
  return Promise.all(parts.map(load))
}

/** The answer to a frame that asks for a file of dist/go/. It may read nothing else this way. */
export async function goPackageMessage(name) {
  const answer = { type: 'go-package', name }
  if (!/^[\w-]+\.js$/.test(name)) return { ...answer, failure: 'There is no such package.' }
  return fetchText(`/go/${name}`).then(
    (text) => ({ ...answer, text: withoutPaths(text) }),
    ({ message }) => ({ ...answer, failure: message }),
  )
}

/** All that the frame needs to run `program`. */
export async function startMessage({ files }, previewData) {
  const [library, styles] = await Promise.all([loadLibrary(files), fetchText('../demo.css')])
  return {
    type: 'start',
    files: [...files, { name: '../demo.css', text: styles }],
    page: (files.find(({ name }) => name === PAGE) ?? newFile(PAGE, files)).text,
    folder: FOLDER,
    library,
    storages: previewData.storages,
    trail: previewData.trail,
  }
}
