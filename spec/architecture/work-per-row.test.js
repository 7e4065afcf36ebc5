// What each row of a loop costs a build and a static render, counted where the public API cannot see.
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { DUPLICATE, KeyMatcher, NEW } from '../../interpreter/3-run/markup/key-matcher.js'
import { piecesOf } from '../../renderer/static/1-prepare/pieces.js'
import { Place } from '../../renderer/static/1-prepare/place.js'
import { runs } from '../support/generated.js'

describe('matching keys', () => {
  const OLD = Array.from({ length: 1000 }, (_, index) => index)

  /** How often the old keys are read, for each key that is matched. */
  function readsPerKey(keys) {
    let reads = 0
    const get = (old, name) => {
      if (/^\d/.test(name)) reads++
      return old[name]
    }
    const matcher = new KeyMatcher(new Proxy(OLD, { get }))
    for (const key of keys) matcher.match(key)
    return reads / keys.length
  }

  test('finds the old position of each, unless it is new or repeated', () => {
    const key = fc.oneof(fc.nat(12), fc.constantFrom('a', NaN, null))
    const edit = fc.tuple(fc.nat(12), fc.nat(2), fc.array(key, { maxLength: 2 }))
    const property = fc.property(fc.array(key), fc.array(edit), (given, edits) => {
      const old = [...new Set(given)]
      const keys = edits.reduce(
        (all, [at, count, added]) => all.toSpliced(at, count, ...added),
        old,
      )
      const indexIn = (list, key) => list.findIndex((other) => Object.is(other, key))
      const matcher = new KeyMatcher(old)
      keys.forEach((key, index) => {
        const position = old.includes(key) ? indexIn(old, key) : NEW
        expect(matcher.match(key)).toBe(indexIn(keys, key) < index ? DUPLICATE : position)
      })
      expect(matcher.keys).toEqual([...new Set(keys)])
    })
    fc.assert(property, runs(500))
  })

  test.each([
    ['no change', OLD, 1],
    ['a removal', OLD.toSpliced(3, 1), 1.1],
    ['a swap', OLD.with(1, 998).with(998, 1), 4.1],
    ['a reversal', OLD.toReversed(), 8],
  ])('reads little for %s', (_, keys, most) => {
    expect(readsPerKey(keys)).toBeLessThanOrEqual(most)
  })
})

test('static HTML is written in one piece for each hole, and one more', () => {
  const element = (name, bindings, ...children) => ({
    name,
    attributes: new Map([['id', name]]),
    bindings,
    children,
  })
  const title = { kind: 'attribute', name: 'title', hole: 0 }
  const shape = { nodes: [element('p', [title], 'a', element('b', [], 1), element('br', []))] }
  expect(piecesOf(shape, Place.TOP).map(({ html }) => html)).toEqual([
    '<p id="p"',
    '>a<b id="b">',
    '</b><br id="br"></p>',
  ])
})
