import { describe, expect, test } from 'vitest'
import { folderWith } from './folder.js'
import { vugu } from './vugu.js'

const source = (name = 'c.name') => `<div title="Café">
  <pre>“5\u00A0€”
{{ ${name} }} {{ c.lines }}</pre><br>
</div>
<script type="module">
  export default class { name = 'Zoë'; lines = \`a
b\` }
</script>
`

const HTML = '<div title="Café">\n  <pre>“5\u00A0€”\nZoë a\nb</pre><br>\n</div>\n'

const utf16 = (text) => Buffer.from(text, 'utf16le')
const WINDOWS_1252 = { '€': '\x80', '“': '\x93', '”': '\x94' }
const windows1252 = (text) =>
  Buffer.from(
    text.replace(/[€“”]/g, (sign) => WINDOWS_1252[sign]),
    'latin1',
  )

describe.each([
  ['plain UTF-8', (text) => text],
  ['a byte-order mark', (text) => `\uFEFF${text}`],
  ['UTF-16 LE with CRLF', (text) => utf16(`\uFEFF${text.replaceAll('\n', '\r\n')}`)],
  ['UTF-16 BE', (text) => utf16(`\uFEFF${text}`).swap16()],
  ['UTF-16 without a mark', utf16],
  ['CR', (text) => text.replaceAll('\n', '\r')],
  [
    'upper-case names',
    (text) => text.replace(/<\/?\w+|title=|type=/g, (name) => name.toUpperCase()),
  ],
  ['unquoted values', (text) => text.replaceAll('"', '')],
  ['a doctype and a comment first', (text) => `<!DOCTYPE html><!-- é -->${text}`],
  [
    'no end tag for the script',
    (text) => text.replace('</script>', ''),
    expect.stringContaining('[missing-end-tag]'),
  ],
  ['a stray end tag', (text) => text.replace('<br>', '<br></img>')],
  [
    'a code page that it names',
    (text) => windows1252(`<!-- <meta charset="windows-1252"> -->${text}`),
  ],
])('a file with %s', (_, save, stderr = '') => {
  const NAME = 'мои файлы/carte du café.vugu'

  test('renders as the clean file does, and has its faults at the same place', async () => {
    const folder = folderWith({ [NAME]: save(source()), 'typo.vugu': save(source('c.nmae')) })
    expect(await vugu(folder, 'render', NAME)).toEqual({ code: 0, stdout: HTML, stderr })
    expect((await vugu(folder, 'check', '.')).stdout).toMatch(
      /^typo\.vugu:3:6: .*\n.*Café.*\n.*“5\u00A0€”\n[^]*1 fault in 1 of 2 files/,
    )
  })
})

test.each([
  ['a code page that it does not name', windows1252(source()), '1:16'],
  ['one stray byte', Buffer.concat([Buffer.from('<p>é\né'), Buffer.of(0xe9, 0x20)]), '2:2'],
])('a file with %s is refused at the first such byte', async (_, bytes, place) => {
  const folder = folderWith({ 'a.vugu': bytes })
  const report = expect.stringMatching(`^a.vugu:${place}: .*Save it as UTF-8`)
  expect(await vugu(folder, 'render', 'a.vugu')).toEqual({ code: 1, stdout: '', stderr: report })
  expect(await vugu(folder, 'check', 'a.vugu')).toEqual({ code: 1, stdout: report, stderr: '' })
})

test('text in any script passes through, and an empty file is an empty component', async () => {
  const text = 'Кошки 猫 고양이 👨‍💻 37 ℃ № 21'
  const folder = folderWith({ 'text.vugu': text, 'empty.vugu': '' })
  expect((await vugu(folder, 'render', 'text.vugu')).stdout).toBe(`${text}\n`)
  expect(await vugu(folder, 'render', 'empty.vugu')).toEqual({ code: 0, stdout: '\n', stderr: '' })
})

test('a frame passes no control characters on to the terminal', async () => {
  const { stdout } = await vugu(folderWith({ 'a.vugu': '\x1B[2J{{' }), 'check', '.')
  expect(stdout).toMatch('> 1 | \uFFFD[2J{{')
})
