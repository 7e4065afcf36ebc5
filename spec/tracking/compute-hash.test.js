import fc from 'fast-check'
import { expect, test } from 'vitest'
import { computeHash } from 'vugu-js'
import { runs } from '../support/generated.js'

test('two values hash alike exactly when they are equal', () => {
  const sorted = (_, value) =>
    Object(value) === value && !Array.isArray(value)
      ? {
          entries: Object.keys(value)
            .sort()
            .map((key) => [key, value[key]]),
        }
      : value
  fc.assert(
    fc.property(fc.json(), fc.json(), (a, b) => {
      const [x, y] = [JSON.parse(a), JSON.parse(b)]
      expect(computeHash(x)).toBe(computeHash(JSON.parse(a)))
      expect(computeHash(x) === computeHash(y)).toBe(
        JSON.stringify(x, sorted) === JSON.stringify(y, sorted),
      )
    }),
    runs(300),
  )
})

test('values that look alike hash apart', () => {
  const values = [
    ...[1, '1', 1n, true, 'true', null, undefined, '', [], {}, new Map(), new Set()],
    ...[[1], new Set([1]), new Date(1), new Uint8Array([1]), [[1]], [[], 1], ['a', 'b'], ['ab']],
    ...[{ a: 1 }, ['a', 1], new Map([['a', 1]]), /a/, /b/, new URL('a:1'), new URL('a:2')],
  ]
  const hashes = values.map((value) => computeHash(value))
  expect(new Set(hashes).size).toBe(values.length)
  expect(hashes.every(Number.isSafeInteger)).toBe(true)
})

test('the order of keys does not count', () => {
  const entries = Object.entries({ a: 1, b: 2, c: 3 })
  for (const make of [Object.fromEntries, (all) => new Map(all)]) {
    expect(computeHash(make(entries))).toBe(computeHash(make(entries.toReversed())))
  }
})

test('an instance of a class is hashed by its fields', () => {
  class Data {
    constructor(text) {
      this.text = text
    }
  }
  expect(computeHash(new Data('a'))).toBe(computeHash(new Data('a')))
  expect(computeHash(new Data('a'))).not.toBe(computeHash(new Data('b')))
})

test.each(['dataHash', 'DataHash'])('%s stands in for an object', (name) => {
  const hash = (version, rows) => computeHash([{ rows, [name]: () => version }])
  expect(hash(1, 'a')).toBe(hash(1, 'b'))
  expect(hash(1, 'a')).not.toBe(hash(2, 'a'))
})

test('a cycle is no trouble, even through the keys of a Map', () => {
  const graph = (weight) => {
    const edges = new Map()
    return edges.set({ edges }, weight).set({ edges }, 0)
  }
  expect(computeHash(graph(1))).toBe(computeHash(graph(1)))
  expect(computeHash(graph(1))).not.toBe(computeHash(graph(2)))
})
