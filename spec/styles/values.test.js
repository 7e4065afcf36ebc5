import { expect, test } from 'vitest'
import { compile, renderToString } from 'vugu-js'
import { expectConsole } from '../support/console.js'

const render = (source, v) => renderToString(compile(source), { props: { v } })
const styleWith = (place, v) =>
  render(`<style>p { a: ${place.replace('%', '{{ c.v }}')} }</style>`, v)

test.for([
  ['%', '"\\201C"'],
  ['%', 'url(data:a;b,c\\))'],
  ['%', 'if(media(print): 1; else: 2)'],
  ['%', '[full-start] 1fr / 2fr'],
  ['"%"', "it's; (so"],
  ['url(%)', '"data:,a b"'],
  ['url(data:%)', 'a;b,c'],
])('%s takes the value %s', async ([place, value]) => {
  expect(await styleWith(place, value)).toBe(`<style>p { a: ${place.replace('%', value)} }</style>`)
})

test.for([
  ['%', '1; b: 2'],
  ['%', ') ('],
  ['%', '[a'],
  ['%', 'a\\'],
  ['%', '"a'],
  ['%', 'url(a'],
  ['%', 'url(a"b)'],
  ['%', '\\75rl(a"b); b: 2; c: (")'],
  ['%', 'b {}'],
  ['"%"', '"; b: 2; c: "'],
  ['"%"', 'a\\'],
  ['url(%)', 'a); b: 2; c: url(a'],
  ['url(data:%)', '"); b: 2; c: ("'],
  ['/* % */', '"*/ 1; b: 2 /*"'],
])('%s refuses the value %s', async ([place, value]) => {
  expectConsole('unsafe-value')
  expect(await styleWith(place, value)).toBe(`<style>p { a: ${place.replace('%', '')} }</style>`)
})

test('an entry of :style may hold escapes', async () => {
  expect(await render('<p :style="{ quotes: c.v }"></p>', `'\\AB' '\\BB'`)).toBe(
    `<p style="quotes: '\\AB' '\\BB'"></p>`,
  )
})
