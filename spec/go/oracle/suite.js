import { expect, test } from 'vitest'
import { KNOWN_FAILURES } from './known-failures.js'

/** A test for each program, and one for the share of them that pass. */
export function testPrograms({ total, programs }, { leastRate, isOwn, check }) {
  const failing = programs.filter(({ name }) => name in KNOWN_FAILURES)
  const passing = programs.length - failing.length

  test(`${passing} of ${programs.length} pass, with ${total - programs.length} more out of scope`, () => {
    expect(passing / programs.length).toBeGreaterThanOrEqual(leastRate)
    const listed = Object.keys(KNOWN_FAILURES).filter(isOwn)
    expect(failing.map(({ name }) => name).sort()).toEqual(listed.sort())
  })

  for (const program of programs) {
    if (failing.includes(program))
      test.fails(`${program.name} is known to fail`, () => check(program))
    else test(program.name, () => check(program))
  }
}
