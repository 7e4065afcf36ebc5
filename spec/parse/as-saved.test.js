import { expect, test } from 'vitest'
import { rendered } from '../markup/faults.js'
import { expectConsole } from '../support/console.js'

const SCRIPT = `export default class {\n  items = ['a', 'é']\n}`
const CLEAN = `<ul class="list">
<li vg-for="x of c.items" vg-if="x" :title="x">{{ x }}<br></li></ul>
<script type="module">${SCRIPT}</script>`

test.each([
  ['nothing unusual', CLEAN],
  ['a byte-order mark', `\uFEFF${CLEAN}`],
  ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
  ['CR', CLEAN.replaceAll('\n', '\r')],
  ['a doctype and a comment first', `<!DOCTYPE html>\n<!-- <p> -->\n${CLEAN}`],
  ['an XML declaration first', `<?xml version="1.0"?>\n${CLEAN}`],
  ['upper-case tags', CLEAN.replace(/<\/?\w+/g, (tag) => tag.toUpperCase())],
  ['upper-case start tags alone', CLEAN.replace(/<\w+/g, (tag) => tag.toUpperCase())],
  ['upper-case attributes', CLEAN.replace(/[\w-]+="|module/g, (name) => name.toUpperCase())],
  ['unquoted values', CLEAN.replace(/"(\w+)"/g, '$1')],
  ['spaces around =', CLEAN.replaceAll('="', ' =\n "')],
  ['no space between attributes', CLEAN.replaceAll('" ', '"')],
  ['a doubled quote', CLEAN.replace('"list"', '"list""')],
  ['a repeated attribute', CLEAN.replace('"list"', '"list" CLASS="other"')],
  ['an unclosed item', CLEAN.replace('</li>', '')],
  ['an unclosed root', CLEAN.replace('</ul>\n', ''), 'Add </ul>'],
  ['stray end tags', CLEAN.replace('<br>', '<br></br></span>').replace('</ul>', '</ul></div>')],
  ['a script without its end tag', CLEAN.replace('</script>', ''), 'Add </script>'],
  ['a script without a type', CLEAN.replace(' type="module"', '')],
  ['the script first', CLEAN.replace(/(.*)(<script.*)/s, '$2\n$1')],
  ['a Go script as well', `${CLEAN}\n<script type="application/x-go">type Root struct{}</script>`],
])('a file with %s gives the same HTML', async (_, source, warning) => {
  if (warning) expectConsole(warning)
  expect(await rendered(source)).toBe(
    '<ul class="list">\n<li title="a">a<br></li><li title="é">é<br></li></ul>',
  )
})
