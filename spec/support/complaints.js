import { expect } from 'vitest'

const matches = (text, pattern) =>
  typeof pattern === 'string' ? text.includes(pattern) : pattern.test(text)

/** The warnings and errors of one test, checked against those that it said it would cause. */
export class Complaints {
  seen = []
  expected = []
  allowed = []

  check() {
    const { seen, expected, allowed } = this
    const known = [...expected, ...allowed]
    expect({
      unexpected: seen.filter((text) => !known.some((pattern) => matches(text, pattern))),
      missing: this.missing(),
    }).toEqual({ unexpected: [], missing: [] })
  }

  missing() {
    return this.expected.filter((pattern) => !this.seen.some((text) => matches(text, pattern)))
  }
}
