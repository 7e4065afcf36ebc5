/** Elsewhere a `.vugu` file is a component, which is not this plugin's to load. */
const isGo = (id) => /\.go$|interpreter[\\/]go[\\/]packages[\\/].*\.vugu$/.test(id)

/** For Rollup and Vite: a `.go` file, or a `.vugu` file of these packages, is imported as its text. */
export const goAsText = () => ({
  name: 'go-as-text',
  transform: (text, id) =>
    isGo(id) ? { code: `export default ${JSON.stringify(text)}`, map: { mappings: '' } } : null,
})
