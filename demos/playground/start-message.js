import { withAbsoluteImports } from '../vendor/editor.js'
import { fetchText } from './fetch-text.js'
import { ROOT } from './files.js'

/** Where the project's files seem to be. No server has them: frame.js answers for this folder. */
const folder = new URL('project/', import.meta.url).href

const TYPESCRIPT = 'vugu-js/typescript'

async function loadLibrary(files) {
  // The library looks for its type stripper beside itself, and a blob: address has no beside.
  const text = (await fetchText('/vugu.js')).replaceAll('./typescript.js', TYPESCRIPT)
  const library = [{ specifier: 'vugu-js', name: 'vugu.js', text }]
  if (files.some((file) => /lang\s*=\s*["']?(ts|typescript)\b/.test(file.text))) {
    const text = await fetchText('/typescript.js')
    library.push({ specifier: TYPESCRIPT, name: 'typescript.js', text })
  }
  return library
}

/** A module keeps its lines, and gets its own name in stack traces. */
function runnable({ name, text }) {
  if (!name.endsWith('.js')) return { name, text }
  return { name, text: `${withAbsoluteImports(text, folder)}\n//# sourceURL=${folder}${name}` }
}

/** All that frame.js needs to run `files`. */
export async function startMessage(files) {
  const [library, styles] = await Promise.all([loadLibrary(files), fetchText('../demo.css')])
  return { files: files.map(runnable), root: ROOT, library, styles, folder }
}
