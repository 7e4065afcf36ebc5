// What a new file holds.
import { extensionOf, folderOf, ROOT } from './files.js'
import { isGoApp } from './languages.js'

const page = (body) => `<!doctype html>
<link rel="stylesheet" href="../demo.css" />
<style>body { padding: 1rem }</style>
${body}
`

/** The second mount point is that of Vugu 0.1. */
const GO_PAGE = page(`<link rel="vugu-main" href="./" />
<div id="vugu_mount_point"></div>
<div id="root_mount_parent"></div>`)

const JS_COMPONENT = '<script type="module">\n  export default class {}\n</script>'

function goComponent(name) {
  const words = name.slice(folderOf(name).length, -'.vugu'.length).split('-')
  const type = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('')
  return `<script type="application/x-go">\ntype ${type} struct{}\n</script>`
}

/** That of the folder's other Go files, or else the one that Vugu would give it. */
function packageOf(folder, files) {
  const clauses = files
    .filter(({ name }) => extensionOf(name) === 'go' && folderOf(name) === folder)
    .map(({ text }) => text.match(/^package\s+(\w+)/m)?.[1])
  return clauses.find(Boolean) ?? folder.match(/(?:^|\/)([a-z][a-z0-9]*)\/$/)?.[1] ?? 'main'
}

const STARTERS = {
  vugu: (name, files) =>
    `<p>New component</p>\n\n${isGoApp(files) ? goComponent(name) : JS_COMPONENT}\n`,
  go: (name, files) => `package ${packageOf(folderOf(name), files)}\n`,
  mod: () => 'module example.com/app\n\ngo 1.23\n\nrequire github.com/vugu/vugu v0.4.0\n',
  json: () => '{}\n',
  svg: () => '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24">\n</svg>\n',
  html: (_, files) => (isGoApp(files) ? GO_PAGE : page(`<body vugu-mount="${ROOT}"></body>`)),
}

/** A file that is to join `files`. */
export const newFile = (name, files) => ({
  name,
  text: STARTERS[extensionOf(name)]?.(name, files) ?? '',
})
