import { format, resolveConfig } from 'prettier'
import { expect, test } from 'vitest'
import { compile, renderToString } from 'vugu-js'

const SOURCE = `<ul><main:Button vg-for="i := 0; i < 2; i++" :Count="i+1" Title="n" @Save="c.saved=true"></main:Button></ul>
<script type="module">
import {compile} from "vugu-js"
const Button=await compile("<li>{{ c.Title }}{{ c.Count }}</li>")
</script>`

test("Prettier's html parser formats a file, and keeps its case and its meaning", async () => {
  const formatted = await format(SOURCE, await resolveConfig('demos/root.vugu'))
  expect(formatted).toMatch(/<main:Button\s[^]*:Count=[^]*Title=[^]*@Save=/)
  expect(formatted).toMatch("import { compile } from 'vugu-js'")
  expect((await renderToString(compile(formatted))).replace(/\s/g, '')).toBe(
    '<ul><li>n1</li><li>n2</li></ul>',
  )
})
