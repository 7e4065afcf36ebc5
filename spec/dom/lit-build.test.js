import { render } from 'lit-html'
import { expect, test } from 'vitest'

test("only `npm run test:lit-dev` runs on lit-html's development build", () => {
  // The production build leaves out the hooks for a sanitizer.
  expect('setSanitizer' in render).toBe(import.meta.env.MODE === 'lit-dev')
})
