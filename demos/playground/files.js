// A project's files are a list of `{ name, text }`. A name may start with folders: `pages/a.vugu`.

/** The file that the preview mounts. Every project has it. */
export const ROOT = 'root.vugu'

/** The page around the root, if a project wants one of its own. */
export const PAGE = 'index.html'

const KINDS = {
  vugu: {
    type: 'text/plain',
    starter:
      '<p>New component</p>\n\n<script type="module">\n  export default class {}\n</script>\n',
  },
  js: { type: 'text/javascript', starter: '' },
  json: { type: 'application/json', starter: '{}\n' },
  css: { type: 'text/css', starter: '' },
  svg: {
    type: 'image/svg+xml',
    starter: '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24">\n</svg>\n',
  },
  html: {
    type: 'text/html',
    starter: `<!doctype html>
<link rel="stylesheet" href="../demo.css" />
<style>body { padding: 1rem }</style>
<body vugu-mount="${ROOT}"></body>
`,
  },
}

export const extensionOf = (name) => name.split('.').pop()

export const mediaTypeOf = (name) => KINDS[extensionOf(name)].type

export const newFile = (name) => ({ name, text: KINDS[extensionOf(name)].starter })

/** Why `name` cannot join `files`, or '' if it can. */
export function objectionTo(name, files) {
  if (!/^([\w-]+\/)*[\w-]+\.\w+$/.test(name) || !Object.hasOwn(KINDS, extensionOf(name))) {
    return 'Use letters, digits, hyphens and / for a folder, then .vugu, .js, .json, .css, .svg or .html.'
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
