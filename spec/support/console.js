// Runs before every test file: a test fails on a console.warn or console.error it did not expect.
import { format } from 'node:util'
import { afterEach, beforeEach } from 'vitest'
import { Complaints } from './complaints.js'

// lit-html's development build announces itself as it loads, unless it has done so before.
globalThis.litIssuedWarnings = new Set(['dev-mode'])

const { warn, error } = console
let complaints

beforeEach(() => {
  complaints = new Complaints()
  console.warn = console.error = (...args) => complaints.seen.push(format(...args))
})

afterEach(() => {
  Object.assign(console, { warn, error })
  complaints.check()
})

/**
 * Says that this test logs a warning or an error for each pattern (a substring or a RegExp), before
 * or after this call. Returns the live list of everything logged, for closer checks.
 *
 *     const logged = expectConsole(/duplicate key/i)
 */
export function expectConsole(...patterns) {
  complaints.expected.push(...patterns)
  return complaints.seen
}

/** Lets this test log what matches, without requiring it. */
export function allowConsole(...patterns) {
  complaints.allowed.push(...patterns)
  return complaints.seen
}
