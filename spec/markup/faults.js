// Faults as their author meets them. In a source, `‸` marks where the fault is to be reported.
import { expect } from 'vitest'
import { compile, renderToString, VuguError } from 'vugu-js'
import { withFields } from '../support/app.js'

/** The HTML of a file, for a component with these fields. */
export const rendered = (source, fields) =>
  renderToString(compile(source, { component: fields && withFields(fields) }))

/** What compiling and rendering a file rejects with, or else its HTML. */
export const outcomeOf = (source, fields) => rendered(source, fields).catch((error) => error)

export async function expectFault(marked, code, message, fields) {
  const error = await outcomeOf(marked.replace('‸', ''), fields)
  expect(error).toBeInstanceOf(VuguError)
  const above = marked.slice(0, marked.indexOf('‸')).split(/\r\n?|\n/)
  expect({ code: error.code, line: error.line, column: error.column, text: error.message }).toEqual(
    {
      code,
      line: above.length,
      column: above.at(-1).length + 1,
      text: expect.stringContaining(message),
    },
  )
}
