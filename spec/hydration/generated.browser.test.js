import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { markup as anyMarkup, PARTS, state } from '../dom/generated-templates.js'
import { data, FRAME, templatesWith } from '../static/templates.js'
import { open } from '../support/browser.js'
import { runs } from '../support/generated.js'

/** Markup that a parser leaves as it is, but for the parents that it adds to a table. */
const validMarkup = templatesWith((inside) => [
  fc.constantFrom(
    `{{ c.a }}{{ '' }}{{ c.b }}`,
    '<b>{{ c.a }}{{ c.b }}</b>',
    '<table><tr vg-for="c.list"><td>{{ value }}</td></tr></table>',
    '<table> <col> <tr><td>a</td></tr> <tbody vg-if="c.on"><td>b</td></tbody> <tr></tr> </table>',
    '<table><td vg-for="c.list">{{ value }}</td></table>',
    '<template><i vg-if="c.on">{{ c.a }}</i></template>',
    '<noscript>{{ c.word }}<b>!</b></noscript>',
    `<div .innerHTML="vugu.HTML('<i>' + c.word + '</i>')"></div><p .textContent="c.word"></p>`,
    `{{ c.on ? vugu.HTML('a<!--b--><hr>c') : c.a }}`,
    '<details :open="c.on"><summary>{{ c.a }}</summary></details>',
  ),
  inside.map((content) => `<vg-teleport to="#away">${content}</vg-teleport>`),
  inside.map((content) => `<vg-teleport :to="c.on && '#away'">${content}</vg-teleport>`),
  inside.map((content) => `<div vg-show="c.on" style="order: 1">${content}</div>`),
  inside.map((content) => `<test-frame vg-show="c.a">${content}</test-frame>`),
])

async function openBothWays() {
  const { page } = await open({
    'test-frame.vugu': FRAME,
    'both-ways.js': readFileSync(new URL('both-ways.js', import.meta.url), 'utf8'),
  })
  await page.evaluate(`(async () => {
    await (await import('/vugu.js')).register('test-frame', 'test-frame.vugu')
    Object.assign(window, await import('/both-ways.js'))
  })()`)
  // Only plain objects can be sent to Firefox.
  return (job) => page.evaluate((job) => window.bothWays(job), structuredClone(job))
}

const statesOf = (one) => fc.array(one, { minLength: 3, maxLength: 3 })

test.each([
  ['a fragment', false],
  ['a whole page', true],
])('%s keeps its nodes, and is as a fresh render from then on', async (_, isPage) => {
  const bothWays = await openBothWays()
  await fc.assert(
    fc.asyncProperty(validMarkup, statesOf(data), async (markup, states) => {
      const result = await bothWays({ markup, written: states[0], states, isPage })
      expect(result.warnings).toEqual([])
      expect(result.hydrated).toEqual(result.fresh)
      expect(result.made).toEqual([])
    }),
    runs(100),
  )
})

test('HTML that was written from another state is repaired', async () => {
  const bothWays = await openBothWays()
  await fc.assert(
    fc.asyncProperty(
      validMarkup,
      data,
      statesOf(data),
      fc.boolean(),
      async (markup, written, states, isPage) => {
        const { hydrated, fresh } = await bothWays({ markup, written, states, isPage })
        expect(hydrated).toEqual(fresh)
      },
    ),
    runs(100),
  )
})

test('HTML that the parser has nested otherwise is repaired', async () => {
  const bothWays = await openBothWays()
  await fc.assert(
    fc.asyncProperty(anyMarkup, statesOf(state), async (markup, states) => {
      const { hydrated, fresh } = await bothWays({
        markup,
        written: states[0],
        states,
        parts: PARTS,
      })
      expect(hydrated).toEqual(fresh)
    }),
    runs(100),
  )
})
