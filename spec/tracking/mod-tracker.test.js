import { expect, test } from 'vitest'
import { ChangeCounter, ModTracker } from 'vugu-js'

/** Each call is a new round. */
function rounds() {
  const tracker = new ModTracker()
  return (...values) => {
    tracker.trackNext()
    return tracker.modCheckAll(...values)
  }
}

class Row {
  static data = ['label']
  label = 'a'
  cache = 0
}

test.each([
  ['an array', [1], (x) => x.push(undefined)],
  ['the order of an array', [{}, {}], (x) => x.reverse()],
  ['the nesting of arrays', [[1], []], (x) => x[1].push(x[0].pop())],
  ['a plain object', { a: { b: 1 } }, (x) => x.a.b++],
  ['the keys of an object', Object.create(null), (x) => (x.a = undefined)],
  ['a Map', new Map([['a', [1]]]), (x) => x.get('a').pop()],
  ['a Set', new Set([1]), (x) => x.add(2)],
  ['a Date', new Date(0), (x) => x.setTime(1)],
  ['a typed array', new Float64Array(2), (x) => (x[1] = 0.5)],
  ['an ArrayBuffer', new ArrayBuffer(2), (x) => new Uint8Array(x).fill(1)],
  ['a listed field of a class', [new Row()], (x) => (x[0].label = 'b')],
  ['a function', { f() {} }, (x) => (x.f = () => {})],
  ['a ChangeCounter', { store: new ChangeCounter() }, (x) => x.store.Changed()],
])('a change in %s is seen once', (_, value, change) => {
  const check = rounds()
  expect([check(value), check(value)]).toEqual([true, false])
  change(value)
  expect([check(value), check(value)]).toEqual([true, false])
})

test('fields that a class does not list are not looked at', () => {
  const [check, row, other] = [rounds(), new Row(), new (class Other {})()]
  check(row, other)
  row.cache = other.field = 1
  expect(check(row, other)).toBe(false)
})

test('primitives are compared by position', () => {
  const check = rounds()
  expect([check(undefined), check(NaN, 'a'), check(NaN, 'a'), check('a', NaN)]).toEqual([
    true,
    true,
    false,
    true,
  ])
})

test('an object gets one answer in a round, and a new tracker is ready to use', () => {
  const [tracker, rows] = [new ModTracker(), []]
  expect([tracker.ModCheckAll(rows), tracker.ModCheckAll(rows)]).toEqual([true, true])
  tracker.TrackNext()
  expect([tracker.modCheckAll(rows), tracker.modCheckAll(rows)]).toEqual([false, false])
})

test('cycles and very deep data are no trouble', () => {
  const last = {}
  const first = Array.from({ length: 50_000 }).reduce((next) => ({ next }), last)
  last.next = first
  const check = rounds()
  expect([check(first), check(first)]).toEqual([true, false])
  last.value = 1
  expect(check(first)).toBe(true)
})

test('modCheck gets null at first, and then the data that it gave', () => {
  const olds = []
  const value = { ModCheck: (_, old) => [false, olds.push(old)] }
  const check = rounds()
  expect([check(value), check(value), check(value)]).toEqual([false, false, false])
  expect(olds).toEqual([null, 1, 2])
})

class Pair {
  constructor(...parts) {
    this.parts = parts
  }

  modCheck(tracker) {
    return [tracker.modCheckAll(...this.parts), null]
  }
}

test('a modCheck that hands its parts to the tracker sees them change places', () => {
  const [check, pair] = [rounds(), new Pair([1], [2])]
  expect([check(pair), check(pair)]).toEqual([true, false])
  pair.parts.reverse()
  expect([check(pair), check(pair)]).toEqual([true, false])
})

test("the primitives of one modCheck are not mixed up with another's", () => {
  const [check, a, b] = [rounds(), new Pair(1), new Pair(2)]
  check(a, b)
  b.parts = [1]
  expect(check(b)).toBe(true)
})

test('modCheck methods may lead back to each other', () => {
  const [check, a] = [rounds(), new Pair(1)]
  a.parts.push(new Pair(a))
  expect([check(a), check(a)]).toEqual([true, false])
})
