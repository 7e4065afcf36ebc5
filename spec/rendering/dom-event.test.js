// @vitest-environment jsdom
import { expect, test } from 'vitest'
import { show } from '../support/app.js'

/** What an expression gives in the handler of a click on a checkbox inside a label. */
async function inHandler(expression) {
  const shown = await show(
    `<p @click='c.got = ${expression}'><input type="checkbox" name="n" value="v"></p>`,
    { got: null },
  )
  const event = new MouseEvent('click', { bubbles: true, cancelable: true, clientX: 5 })
  shown.find('input').dispatchEvent(event)
  return { ...shown, event, got: shown.c.got }
}

test.each([
  ['event.Prop("target", "name")', 'n'],
  ['event.prop("target", "missing", "deeper")', null],
  ['event.PropString("target", "value")', 'v'],
  ['event.propString("clientX")', ''],
  ['event.PropBool("target", "checked")', true],
  ['event.propBool("type")', false],
  ['event.PropFloat64("clientX")', 5],
  ['event.propFloat64("type")', 0],
  ['event.JSEvent() === event && event.jsEvent() === event', true],
  ['event.JSEventTarget().localName', 'input'],
  ['event.JSEventCurrentTarget().localName', 'p'],
  ['(event.PreventDefault(), event.defaultPrevented)', true],
  ['(event.StopPropagation(), event.cancelBubble)', true],
])('%s gives %o', async (expression, value) => {
  expect((await inHandler(expression)).got).toBe(value)
})

test('the summary has the primitive properties of the event and of its target', async () => {
  const { got } = await inHandler('event.EventSummary()')
  expect(got).toMatchObject({ type: 'click', clientX: 5, target: { name: 'n', checked: true } })
  expect(Object.keys(got).filter((name) => got[name] instanceof Object)).toEqual(['target'])
})

test.each(['event.eventEnv', 'event.EventEnv()'])("%s is the app's", async (expression) => {
  const { got, app } = await inHandler(expression)
  expect(got).toBe(app.eventEnv)
})

test("event is the browser's own, and no prototype is touched", async () => {
  const { got, event } = await inHandler('event')
  expect(got).toBe(event)
  expect('propString' in new MouseEvent('click')).toBe(false)
})
