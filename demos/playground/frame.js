// Runs inside the preview. Its sandbox has no origin, and so may read nothing from the server: the
// playground sends the library and the files in a message, and hears back in messages.

const TYPES = { js: 'text/javascript', json: 'application/json', vugu: 'text/plain' }

const tell = (type, details) => parent.postMessage({ type, ...details }, '*')

const blobOf = ({ name, text }) => new Blob([text], { type: TYPES[name.split('.').pop()] })

const append = (tag, properties) =>
  document.head.append(Object.assign(document.createElement(tag), properties))

/** Makes `fetch` find the files in `folder`. */
function serveFiles(files, folder) {
  const fetchFromNetwork = window.fetch
  window.fetch = async (resource, options) => {
    const { href, pathname } = new URL(resource.url ?? resource, folder)
    if (!href.startsWith(folder)) return fetchFromNetwork(resource, options)
    const file = files.find(({ name }) => new URL(name, folder).pathname === pathname)
    return file ? new Response(blobOf(file)) : new Response('', { status: 404 })
  }
}

/** Makes `import` find them too. */
function mapImports(files, library, folder) {
  const imports = {}
  for (const file of files) imports[folder + file.name] = URL.createObjectURL(blobOf(file))
  for (const file of library) imports[file.specifier] = URL.createObjectURL(blobOf(file))
  append('script', { type: 'importmap', textContent: JSON.stringify({ imports }) })
}

/** The first place in the project that a stack trace or a warning names. */
function positionIn(text, folder) {
  for (const rest of String(text).split(folder).slice(1)) {
    const [, file, line, column] = rest.match(/^([\w.-]+):(\d+):(\d+)/) ?? []
    if (file) return { file, line: Number(line), column: Number(column) }
  }
}

/** Passes on uncaught errors and the library's warnings. Returns the function that does it. */
function watchProblems(folder) {
  const shorten = (text) => String(text).replaceAll(folder, '')
  const report = (error) => {
    const {
      file = '',
      line,
      column,
    } = error?.file ? error : (positionIn(error?.stack, folder) ?? {})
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
    if (message) report({ message, ...positionIn(args[0], folder) })
    warn(...args)
  }
  return report
}

async function run({ files, root, library, styles, folder }) {
  const report = watchProblems(folder)
  // Otherwise a link to `#x` would load the playground's own address into the frame.
  append('base', { href: 'about:srcdoc' })
  append('style', { textContent: `${styles} body { padding: 1rem }` })
  serveFiles(files, folder)
  mapImports(files, library, folder)
  try {
    const { mount } = await import('vugu-js')
    await mount(folder + root, document.body, { onError: report })
    tell('rendered')
  } catch (error) {
    report(error)
    tell('failed')
  }
}

addEventListener('message', function start({ source, data }) {
  if (source !== parent) return
  removeEventListener('message', start)
  run(data)
})
tell('ready')
