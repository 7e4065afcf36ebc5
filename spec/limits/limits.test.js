// @vitest-environment jsdom
import { describe, expect, test } from 'vitest'
import { compile, renderToString, update } from 'vugu-js'
import { settled, show } from '../support/app.js'

const MEGABYTE = 1024 * 1024
const script = (body) => `\n<script type="module">export default class Self { ${body} }</script>`

describe('the size of a file', () => {
  const ofSize = (size) => `<p>${'x'.repeat(size - 7)}</p>`

  test('may be 5 MB', async () => {
    expect(await renderToString(compile(ofSize(5 * MEGABYTE)))).toHaveLength(5 * MEGABYTE)
  })

  test('may not be more', async () => {
    await expect(compile(ofSize(5 * MEGABYTE + 1))).rejects.toMatchObject({
      code: 'file-too-large',
      line: 1,
    })
  })
})

describe('the nesting of elements', () => {
  const nested = (depth, start) => `${`${start}\n`.repeat(depth)}x${'</div>'.repeat(depth)}`

  test.each(['<div>', '<div vg-if="true">', '<div vg-for="1">'])(
    'may be 500 of %s',
    async (start) => {
      const { findAll } = await show(nested(500, start))
      expect(findAll('div')).toHaveLength(500)
    },
  )

  test('may be 500 tags that could be registered', async () => {
    const html = await renderToString(compile('<a-b vg-if="1">'.repeat(500) + '</a-b>'.repeat(500)))
    expect(html).toBe('<a-b>'.repeat(500) + '</a-b>'.repeat(500))
  })

  test.each([501, 100_000])('may not be %i', async (depth) => {
    await expect(compile(nested(depth, '<div>'))).rejects.toMatchObject({
      code: 'nesting-too-deep',
      line: 501,
    })
  })
})

describe('the nesting of components', () => {
  const countdown = `<i>\n<Self vg-if="c.n > 1" :n="c.n - 1"/></i>${script('n = 0')}`

  test('may be 500', async () => {
    const { findAll } = await show(countdown, undefined, { props: { n: 500 } })
    expect(findAll('i')).toHaveLength(500)
    expect(
      (await renderToString(compile(countdown), { props: { n: 500 } })).match(/<i>/g),
    ).toHaveLength(500)
  })

  test('may not be 501', async () => {
    await expect(show(countdown, undefined, { props: { n: 501 } })).rejects.toMatchObject({
      code: 'components-too-deep',
      line: 2,
      column: 1,
    })
  })

  test('names the cycle', async () => {
    const types = {}
    const component = class {
      types = types
    }
    types.Ping = await compile('<vg-comp expr="c.types.Pong"/>', { url: 'ping.vugu', component })
    types.Pong = await compile('<vg-comp expr="c.types.Ping"/>', { url: 'pong.vugu', component })
    await expect(show(types.Ping)).rejects.toThrow('Ping > Pong > Ping')
  })

  test('ends a recursion that branches, and recovers once it is mended', async () => {
    const errors = []
    const text = `<i><Self vg-for="c.deep ? 3 : 0" :deep="true"/></i>${script('deep = false')}`
    const { set, html } = await show(text, undefined, {
      onError: (error) => errors.push(error.code),
    })
    await set({ deep: true })
    expect(errors).toEqual(['components-too-deep'])
    await set({ deep: false })
    expect(html()).toBe('<i></i>')
  })

  test('ends a slot that outputs itself', async () => {
    const Frame = await compile('<vg-comp expr="c.DefaultSlot"/>')
    const text =
      '<vg-comp expr="c.Frame" vg-var="frame"><vg-comp expr="frame.DefaultSlot"/></vg-comp>'
    await expect(show(text, { Frame })).rejects.toMatchObject({ code: 'components-too-deep' })
  })
})

describe('a loop', () => {
  const looping = (head) =>
    renderToString(compile(`<p>\n<vg-template vg-for="${head}">x</vg-template></p>`))

  test.each(['1e6', 'i := 0; i < 1e6; i++'])('may run a million times, as in %s', async (head) => {
    expect(await looping(head)).toHaveLength(1e6 + '<p>\n</p>'.length)
  })

  test.each([
    '1e6 + 1',
    'Infinity',
    'i := 0; true; i++',
    ';;',
    'x of (function* () { for (;;) yield })()',
  ])('may not run more often, as in %s', async (head) => {
    await expect(looping(head)).rejects.toMatchObject({ code: 'loop-too-long', line: 2 })
  })

  test('counts the iterations that vg-if skips', async () => {
    await expect(show('<p vg-for=";;" vg-if="false"></p>')).rejects.toMatchObject({
      code: 'loop-too-long',
    })
  })
})

describe('renders that each ask for another', () => {
  async function chain(body, limit) {
    const errors = []
    const text = `<p>{{ c.n }}</p>${script(`n = 0; limit = 0; ${body}`)}`
    const app = await show(text, undefined, {
      props: { limit },
      onError: (error) => errors.push(error),
    })
    for (let turn = 0; turn < 3; turn++) await settled()
    return { ...app, errors }
  }

  describe.each([
    'rendered() { if (this.n < this.limit) this.n++, vugu.update(this) }',
    'compute(ctx) { if (this.n < this.limit) this.n++, ctx.eventEnv.unlockRender() }',
    'async rendered() { await 0; if (this.n < this.limit) this.n++ }',
    'rendered() { queueMicrotask(() => { if (this.n < this.limit) this.n++ }) }',
  ])('by %s', (body) => {
    test('may be nearly 100', async () => {
      const { errors, html } = await chain(body, 98)
      expect([errors, html()]).toEqual([[], '<p>98</p>'])
    })

    test('are stopped at 100, and the app goes on', async () => {
      const { errors, c, set, html } = await chain(body, Infinity)
      expect(errors).toMatchObject([{ code: 'render-loop', line: 2 }])
      expect(c.n).toBe(100)
      await set({ limit: 0, n: 7 })
      expect(html()).toBe('<p>7</p>')
    })
  })

  test.each([
    ['update', (c) => update(c)],
    ['anything else', () => Promise.resolve()],
  ])('are not a loop outside the app that awaits %s', async (_, pause) => {
    const { errors, c, html } = await chain('rendered() {}')
    while (c.n < 1000) {
      c.n++
      await pause(c)
    }
    await update(c)
    expect([errors, html()]).toEqual([[], '<p>1000</p>'])
  })
})
