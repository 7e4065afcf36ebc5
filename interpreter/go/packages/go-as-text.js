/** For Rollup and Vite: a `.go` file is imported as its text. */
export const goAsText = () => ({
  name: 'go-as-text',
  transform: (text, id) =>
    id.endsWith('.go')
      ? { code: `export default ${JSON.stringify(text)}`, map: { mappings: '' } }
      : null,
})
