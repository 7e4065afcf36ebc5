import { expect, test } from 'vitest'
import { compile, renderToString } from 'vugu-js'

test('<!-- begins no comment, in a script or in an expression', async () => {
  const text = `<p :title="0<!--n">{{ less }}</p>
    <script type="module">let n = 1; const less = 0<!--n\n</script>`
  expect(await renderToString(compile(text))).toBe('<p>true</p>')
})
