// Which of a project's files are Go. It goes by patterns, so that half-typed markup changes nothing.
import { extensionOf, GO_MODULE, ROOT } from './files.js'

const COMMENT_OR_SCRIPT = /<!--[^]*?-->|<script\b([^>]*)>([^]*?)(?:<\/script|$)/gi

export const isGoType = (type = '') => type.trim().toLowerCase() === 'application/x-go'

/** `'go'` or `'js'` for a component's script, and nothing for a script of the page. */
function languageOfScript([, attributes, code]) {
  if (attributes === undefined || /[\s:]src\s*=/i.test(attributes)) return undefined
  if (isGoType(attributes.match(/\stype\s*=\s*["']?([^"'\s]+)/i)?.[1])) return 'go'
  const isModule = /=\s*["']?(module|ts|typescript)\b/i.test(attributes)
  return isModule || /^\s*(import|export)\b/m.test(code) ? 'js' : undefined
}

/** Beside a JavaScript component script, a Go script is only a leftover of porting. */
function languageOfScripts({ text }) {
  const languages = Array.from(text.matchAll(COMMENT_OR_SCRIPT), languageOfScript)
  return ['js', 'go'].find((language) => languages.includes(language))
}

/** Whether the root is Go: by its script, or, if it has none, by the files beside it. */
export function isGoApp(files) {
  const language = languageOfScripts(files.find(({ name }) => name === ROOT))
  const isGoAtTop = ({ name }) => name === GO_MODULE || /^[^/]*\.go$/.test(name)
  return language ? language === 'go' : files.some(isGoAtTop)
}

/** Whether a file is Go, or a component whose markup is. */
export function isGo(file, files) {
  if (extensionOf(file.name) !== 'vugu') return extensionOf(file.name) === 'go'
  const language = languageOfScripts(file)
  return language ? language === 'go' : isGoApp(files)
}
