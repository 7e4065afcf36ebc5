// A project is a list of `{ name, text }`, all in one folder.

/** The file that the preview mounts. Every project has it. */
export const ROOT = 'root.vugu'

const STARTERS = {
  vugu: '<p>New component</p>\n\n<script type="module">\n  export default class {}\n</script>\n',
  js: '',
  json: '{}\n',
}

/** Why `name` cannot join `files`, or '' if it can. */
export function objectionTo(name, files) {
  if (!/^[\w-]+\.(vugu|js|json)$/.test(name)) {
    return 'Use letters, digits and hyphens, then .vugu, .js or .json.'
  }
  return files.some((file) => file.name === name) ? `There is already a ${name}.` : ''
}

export const newFile = (name) => ({ name, text: STARTERS[name.split('.').pop()] })

export function isProject(files) {
  const isFile = (file, index) =>
    typeof file?.name === 'string' &&
    typeof file.text === 'string' &&
    !objectionTo(file.name, files.slice(0, index))
  return Array.isArray(files) && files.every(isFile) && files.some(({ name }) => name === ROOT)
}
