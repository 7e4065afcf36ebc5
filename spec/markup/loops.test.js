// @vitest-environment jsdom
import { describe, expect, test } from 'vitest'
import { show } from '../support/app.js'
import { expectConsole } from '../support/console.js'

const nodeCount = (node) => [...node.childNodes].reduce((sum, child) => sum + nodeCount(child), 1)

describe('vg-for', () => {
  const fields = {
    list: ['a', 'b'],
    map: new Map(Object.entries({ x: 1, y: 2 })),
    object: { x: 1, y: 2 },
    of: ['a'],
    at: null,
  }

  test.each([
    ['i := 0; i < 3; i++', 'i', '0 1 2'],
    ['i, j := 0, 4; i < j; i++, j--', 'i + "" + j', '04 13'],
    ['let i = 4; i > 0; i -= 2', 'i', '4 2'],
    ['let s = ";"; s.length < 3; s += ";"', 's', '; ;;'],
    ['i, v := range c.list', 'i + v', '0a 1b'],
    ['i,v:=range(c.list)', 'i + v', '0a 1b'],
    ['_, v := range c.list', 'v', 'a b'],
    ['_, _ := range c.list', '1', '1 1'],
    ['i := range c.list', 'i', '0 1'],
    ['k, v := range c.map', 'k + v', 'x1 y2'],
    ['k, v := range c.object', 'k + v', 'x1 y2'],
    ['i := range 2', 'i', '0 1'],
    ['range c.list', '1', '1 1'],
    ['c.list', 'key + value', '0a 1b'],
    ['c.map', 'key + value', 'x1 y2'],
    ['c?.of', 'value', 'a'],
    ['c.list.filter((x) => !(x in c.object))', 'value', 'a b'],
    ['new Set([1, 1, 2])', 'value', '1 2'],
    ['v of c.list', 'v', 'a b'],
    ['const v of c.list', 'v', 'a b'],
    ['v in c.list', 'v', 'a b'],
    ['\n (v, i)\n of c.list // all\n', 'i + v', '0a 1b'],
    ['(v, k) in c.object', 'k + v', 'x1 y2'],
    ['[k, v] of c.map', 'k + v', 'x1 y2'],
    ['([k, v], i) of Object.entries(c.object)', 'i + k + v', '0x1 1y2'],
    ['{ x, z = c.list[0] } of [c.object]', 'x + z', '1a'],
    ['v of (function* () { yield 1; yield 2 })()', 'v', '1 2'],
    [`v of 'a😀'`, 'v', 'a 😀'],
    ['n of 3', 'n', '0 1 2'],
    ['n of -1', 'n', ''],
    ['v of null', 'v', ''],
    ['v of undefined', 'v', ''],
  ])('%j', async (head, code, text) => {
    const attribute = head.replaceAll('"', '&quot;')
    const { findAll } = await show(`<p vg-for="${attribute}">{{ ${code} }}</p>`, fields)
    expect(
      findAll('p')
        .map((p) => p.textContent)
        .join(' '),
    ).toBe(text)
  })

  test('an inner loop reads the outer one’s variables, also those that it hides', async () => {
    const source = '<p vg-for="c.rows"><b vg-for="value">{{ key }}{{ value }}</b>{{ key }}</p>'
    const { html } = await show(source, { rows: [['a', 'b'], ['c']] })
    expect(html()).toBe('<p><b>0a</b><b>1b</b>0</p><p><b>0c</b>1</p>')
  })

  test.each([
    ['vg-for="i := 0; i < 2; i++"', [0, 1]],
    ['vg-for="var i = 0; i < 2; i++"', [0, 1]],
    ['vg-for="i := range 2"', [0, 1]],
    ['vg-for.noshadow="i := 0; i < 2; i++"', [2, 2]],
    ['vg-for.noshadow="i := range 2"', [1, 1]],
  ])('the handlers under %s see %j', async (loop, seen) => {
    const source = `<b ${loop} @click="c.seen.push(i)">{{ i }}</b>`
    const { c, findAll, html } = await show(source, { seen: [] })
    for (const element of findAll('b')) element.click()
    expect([c.seen, html()]).toEqual([seen, '<b>0</b><b>1</b>'])
  })

  test('a handler sees the item that its row has now', async () => {
    const source = '<b vg-for="x of c.list" @click="c.at = x"></b>'
    const { c, find, set } = await show(source, fields)
    await set({ list: ['z'] })
    find('b').click()
    expect(c.at).toBe('z')
  })

  test('filling and emptying a list leaves no node behind', async () => {
    const source =
      '<ul><vg-template vg-for="x of c.list" vg-key="x">{{ x }}<li></li></vg-template></ul>'
    const { target, set } = await show(source, { list: [] })
    const before = nodeCount(target)
    for (let round = 0; round < 1000; round++) {
      await set({ list: [round, round + 1] })
      await set({ list: [round + 1] })
      await set({ list: [] })
    }
    expect(nodeCount(target)).toBe(before)
  })
})

describe('vg-key', () => {
  /** Where each row stood before the change, or -1 for a new one. */
  async function origins(source, first, second) {
    const { findAll, set } = await show(source, { list: first })
    const before = findAll('p')
    await set({ list: second })
    return findAll('p').map((row) => before.indexOf(row))
  }

  test.each([
    ['<p vg-for="x of c.list" vg-key="x"></p>', [2, -1, 0]],
    ['<vg-template vg-for="x of c.list"><p vg-key="x"></p></vg-template>', [2, -1, 0]],
    ['<p vg-for="x of c.list"></p>', [0, 1, 2]],
    ['<p vg-for="Object.fromEntries(c.list.map((x) => [x, 0]))"></p>', [2, -1, 0]],
    ['<p vg-for="new Map(c.list.map((x) => [x, 0]))"></p>', [2, -1, 0]],
  ])('in %s the rows come from %j', async (source, expected) => {
    expect(await origins(source, [...'abc'], [...'cda'])).toEqual(expected)
  })

  test('a row keeps its element when an earlier one is filtered out', async () => {
    expect(await origins('<p vg-for="x of c.list" vg-if="x"></p>', [1, 1], [0, 1])).toEqual([1])
  })

  test.each([
    '<vg-comp expr="nil"><b vg-key="x.id"/></vg-comp>',
    '<i vg-content="1"><b vg-key="x.id"/></i>',
    '<b vg-if="x" vg-key="x.id"/>',
  ])('a row does not take its key from %s, which may not be shown', async (inside) => {
    expect(await origins(`<p vg-for="x of c.list">${inside}</p>`, [null], [null])).toEqual([0])
  })

  test('outside a loop, a new key gives a new element', async () => {
    const source = '<p vg-key="c.list[0]"></p><p vg-key="c.list[1]"></p>'
    expect(await origins(source, [1, 2], [1, 3])).toEqual([0, -1])
  })

  test('a duplicate warns once, and loses no row', async () => {
    const logged = expectConsole('Two items have the key a')
    const source = '<b vg-for="x of c.list" vg-key="x[0]">{{ x }}</b>'
    const { target, set } = await show(source, { list: ['a1', 'b1', 'a2'] })
    for (const list of [
      ['a2', 'a1', 'a3', 'b1'],
      ['b1', 'a1'],
      ['a1', 'a1', 'b1', 'b2'],
    ]) {
      await set({ list })
      expect(target.textContent).toBe(list.join(''))
    }
    expect(logged).toHaveLength(1)
  })
})
