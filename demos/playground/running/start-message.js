import { fetchText } from '../fetch-text.js'
import { FOLDER } from './program.js'

/** The parts that the library loads from beside itself, and what in a file calls for each. */
const COMPANIONS = [
  { name: 'router.js', specifier: 'vugu-js/router', sign: /vugu-js\/router/ },
  {
    name: 'typescript.js',
    specifier: 'vugu-js/typescript',
    sign: /=\s*["']?(ts|\S*typescript)\b/i,
  },
]

async function loadLibrary(files) {
  // A blob: address has no beside.
  const text = COMPANIONS.reduce(
    (text, { name, specifier }) => text.replaceAll(`./${name}`, specifier),
    await fetchText('/vugu.js'),
  )
  const needed = COMPANIONS.filter(({ sign }) => files.some(({ text }) => sign.test(text)))
  const load = async ({ name, specifier }) => ({
    name,
    specifier,
    text: await fetchText(`/${name}`),
  })
  return [{ name: 'vugu.js', specifier: 'vugu-js', text }, ...(await Promise.all(needed.map(load)))]
}

/** All that the frame needs to run `program`. */
export async function startMessage({ files }, previewData) {
  const [library, styles] = await Promise.all([loadLibrary(files), fetchText('../demo.css')])
  return {
    type: 'start',
    files: [...files, { name: '../demo.css', text: styles }],
    folder: FOLDER,
    library,
    storages: previewData.storages,
    trail: previewData.trail,
  }
}
