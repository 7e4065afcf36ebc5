import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Timers } from '../../../interpreter/go/runtime/timers.ts'
import { runs } from '../../support/generated.js'
import { mainPackage, runGo } from '../support/go.js'

test('the timers that are not stopped fire by their times, and then in the order of their start', () => {
  const plans = fc.array(fc.record({ due: fc.nat(9), isStopped: fc.boolean() }), { size: 'medium' })
  fc.assert(
    fc.property(plans, (planned) => {
      const timers = new Timers()
      const fired = []
      const all = planned.map((plan, id) => ({ ...plan, id, fire: () => fired.push(id) }))
      for (const timer of all) timers.add(timer)
      for (const timer of all) if (timer.isStopped) expect(timers.remove(timer)).toBe(true)
      while (timers.fireNext(9));
      const kept = all.filter(({ isStopped }) => !isStopped).sort((a, b) => a.due - b.due)
      expect(fired).toEqual(kept.map(({ id }) => id))
      expect(all.some((timer) => timers.remove(timer))).toBe(false)
    }),
    runs(100),
  )
})

test('a select in a loop may leave a timer behind in each pass', async () => {
  const main = `func main() {
    ready := make(chan int)
    close(ready)
    for range 200_000 {
      select {
      case <-ready:
      case <-time.After(time.Hour):
      }
    }
  }`
  expect(await runGo(mainPackage(['time'], main))).toMatchObject({ code: 0, output: '' })
})
