import { tell } from './channel.js'

/** The first place in the project that a stack trace or a warning names. */
function placeIn(text, folder) {
  for (const rest of String(text).split(folder).slice(1)) {
    const [, file, line, column] = rest.match(/^([\w./-]+):(\d+):(\d+)/) ?? []
    if (file) return { file, line: Number(line), column: Number(column) }
  }
}

/** Passes on uncaught errors and the library's warnings. Returns the function that does it. */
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
  }
  addEventListener('error', (event) => report(event.error ?? event.message))
  addEventListener('unhandledrejection', (event) => report(event.reason))

  const { warn } = console
  console.warn = (...args) => {
    const [, message] = (typeof args[0] === 'string' && args[0].match(/^\[vugu\] (.*) \[/)) || []
    if (message) report({ message, ...placeIn(args[0], folder) })
    warn(...args)
  }
  return report
}
