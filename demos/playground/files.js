// A project's files are a list of `{ name, text }`. A name may start with folders: `pages/a.vugu`.

/** The file that the preview mounts. Every project has it. */
export const ROOT = 'root.vugu'

/** The page around the root, if a project wants one of its own. */
export const PAGE = 'index.html'

export const GO_MODULE = 'go.mod'

const MEDIA_TYPES = {
  vugu: 'text/plain',
  go: 'text/plain',
  mod: 'text/plain',
  js: 'text/javascript',
  json: 'application/json',
  css: 'text/css',
  svg: 'image/svg+xml',
  html: 'text/html',
}

export const extensionOf = (name) => name.split('.').pop()

/** With its last slash, or '' at the top. */
export const folderOf = (name) => name.slice(0, name.lastIndexOf('/') + 1)

export const mediaTypeOf = (name) => MEDIA_TYPES[extensionOf(name)]

function isOfKnownKind(name) {
  if (extensionOf(name) === 'mod') return name === folderOf(name) + GO_MODULE
  return Object.hasOwn(MEDIA_TYPES, extensionOf(name))
}

/** Why `name` cannot join `files`, or '' if it can. */
export function objectionTo(name, files) {
  if (!/^([\w-]+\/)*[\w-]+\.\w+$/.test(name) || !isOfKnownKind(name)) {
    return 'Use letters, digits, hyphens and / for a folder, then .vugu, .js, .go, .json, .css, .svg or .html. Or go.mod.'
  }
  return files.some((file) => file.name === name) ? `There is already a ${name}.` : ''
}

export function isProject(files) {
  const isFile = (file, index) =>
    typeof file?.name === 'string' &&
    typeof file.text === 'string' &&
    !objectionTo(file.name, files.slice(0, index))
  return Array.isArray(files) && files.every(isFile) && files.some(({ name }) => name === ROOT)
}
