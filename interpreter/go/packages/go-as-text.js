/** Elsewhere a `.vugu` file is a component, which is not this plugin's to load. */
const isGo = (id) => /\.go$|interpreter[\\/]go[\\/]packages[\\/].*\.vugu$/.test(id)

const TEXT = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)+'|`[^`]*`|\/\*[^]*?\*\//
const PADDING = /[ \t]*\/\/ .*|(?<=[ \t])[ \t]+/
const EITHER = new RegExp(`(${TEXT.source})|${PADDING.source}`, 'g')

/** A minifier cannot see into the text. Lines keep their numbers, and directives stay. */
const compact = (text, id) => (id.endsWith('.go') ? text.replace(EITHER, '$1') : text)

/** For Rollup and Vite: a `.go` file, or a `.vugu` file of these packages, is imported as its text. */
export const goAsText = () => ({
  name: 'go-as-text',
  transform: (text, id) =>
    isGo(id)
      ? {
          code: `export default ${JSON.stringify(compact(text, id))}`,
          map: { mappings: '' },
        }
      : null,
})
