import { tell } from './channel.js'

/** Where the library shows a fault that no `onError` takes. */
export const PANEL = '[data-vugu-errors]'

/** What the library's lines in the console start with. */
const PREFIX = '[vugu] '

/** The first place in the project that a stack trace or a warning names. */
function placeIn(text, folder) {
  for (const rest of String(text).split(folder).slice(1)) {
    const [, file, line, column] = rest.match(/^([\w./-]+):(\d+):(\d+)/) ?? []
    if (file) return { file, line: Number(line), column: Number(column) }
  }
}

/** The message and the place in `String(error)`, for one of the library's errors. */
function readReport(text, folder) {
  const [head, message] = text.match(/^([^]*?) \[[\w-]+\]$/m) ?? []
  return message && { message, ...placeIn(text.slice(head.length), folder) }
}

function hidePanel() {
  const sheet = new CSSStyleSheet()
  sheet.replaceSync(`${PANEL} { display: none !important }`)
  document.adoptedStyleSheets = [sheet]
}

/** Passes on uncaught errors and all that the library logs. Returns the function that does it. */
export function watchProblems(folder) {
  const shorten = (text) => String(text).replaceAll(folder, '')
  const report = (error) => {
    const { file = '', line, column } = error?.file ? error : (placeIn(error?.stack, folder) ?? {})
    tell('problem', {
      message: shorten(error?.message ?? error),
      file: shorten(file),
      line,
      column,
    })
    // Go's checker goes on after a fault.
    if (Array.isArray(error?.others)) error.others.forEach(report)
  }
  addEventListener('error', (event) => report(event.error ?? event.message))
  addEventListener('unhandledrejection', (event) => report(event.reason))

  for (const level of ['warn', 'error']) {
    const log = console[level]
    console[level] = (...args) => {
      const text = args
        .slice(0, 2)
        .filter((arg) => typeof arg === 'string')
        .join(' ')
      const problem = text.startsWith(PREFIX) && readReport(text.slice(PREFIX.length), folder)
      if (problem) report(problem)
      log(...args)
    }
  }
  hidePanel()
  return report
}
