import { expect, test } from 'vitest'
import { expectIn, expectText, mounted, openWith } from '../support/in-page.js'

test.for([
  [':root { --rank: 7 }', 'Write :global(:root). [outside-scope]', 1],
  ['p, HTML { order: 1 }', 'Write :global(HTML). [outside-scope]', 4],
  ['body.dark { p { order: 1 } }', 'Write :global(body.dark). [outside-scope]', 1],
  ['@media print { :host(.a) { order: 1 } }', 'Write :global(:host(.a)). [outside-scope]', 16],
  ['body :deep(b) { order: 1 }', 'Write :global(body). [outside-scope]', 1],
  ['::view-transition-old(root) { order: 1 }', '[outside-scope]', 1],
  ['@import "data:text/css,";', '[unscoped-import]', 1],
  ['p { order: v-bind(rank) }', '[vue-syntax]', 12],
  ['p:has(:deep(b)) { order: 1 }', '[misplaced-directive]', 7],
])('scoped %s gives a warning', async ([css, message, column]) => {
  const { logged, expectConsole } = await mounted(`<p></p><style scoped>\n${css}</style>`)
  expectConsole(message)
  await expect.poll(() => logged.join()).toContain(`root.vugu:2:${column}\n`)
})

test(':deep() in a style that is not scoped gives a warning', async () => {
  const { logged, expectConsole } = await mounted('<p></p><style>p :deep(b) { order: 1 }</style>')
  expectConsole('misplaced-directive')
  await expect.poll(() => logged.join()).toContain('<style scoped>')
})

test('a file that writes the whole page can style html and body', async () => {
  const { page } = await openWith('<div vugu-mount="root.vugu"></div>', {
    'root.vugu':
      '<html><body></body></html><style scoped>:root { --rank: 7 } body { order: var(--rank) }</style>',
  })
  await expectIn(page, 'getComputedStyle(document.body).order').toBe('7')
})

const twoFiles = (first, second) =>
  openWith('<div vugu-mount="a.vugu"></div><div vugu-mount="b.vugu"></div>', {
    'a.vugu': `<p>a</p><style scoped>${first}</style>`,
    'b.vugu': `<p>b</p><style scoped>${second}</style>`,
  })

test.for([
  ['@keyframes pulse { to { order: 1 } }', '@keyframes pulse { to { order: 2 } }'],
  ['@keyframes pulse { to { order: 1 } }', '@media print { @keyframes "pulse" { to { top: 0 } } }'],
  ['@counter-style pulse { symbols: a }', '@counter-style pulse { symbols: b }'],
])('%s and another file’s %s give a warning', async (styles) => {
  const { logged, expectConsole } = await twoFiles(...styles)
  expectConsole(/has a different @[\w-]+ pulse.*\[style-name-clash\]/)
  await expect.poll(() => logged.join()).toMatch(/a\.vugu[^]*b\.vugu:1:|b\.vugu[^]*a\.vugu:1:/)
})

test('two files may have the same keyframes, and use each other’s', async () => {
  const { page } = await twoFiles(
    '@keyframes pulse { from, to { order: 1 } } @keyframes more { to { top: 0 } }',
    '@keyframes more{to{top:0;}} p { animation: pulse 1000s }',
  )
  await expectText(page, 'p').toBe('a|b')
  await expectIn(page, `getComputedStyle(document.querySelectorAll('p')[1]).order`).toBe('1')
})

test.for([
  ['src="more.css"', '<link rel="stylesheet" href>'],
  ['lang="scss"', 'plain CSS'],
])('<style %s> gives a warning', async ([attribute, advice]) => {
  const { logged, expectConsole } = await mounted(`<p></p><style ${attribute}></style>`)
  expectConsole(advice)
  await expect.poll(() => logged.join()).toContain('root.vugu:1:15\n')
})
