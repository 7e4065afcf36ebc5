import fc from 'fast-check'
import { expect, test } from 'vitest'
import { open } from '../support/browser.js'
import { runs } from '../support/generated.js'

/** Each step of a chain is one element, or a few that only nest in that way. */
const STEPS =
  `a address b br button caption col colgroup dd dialog div dl dt form h1 h2 hr iframe img
  input label li math nobr object optgroup option p rb rp rt section select span svg table tbody td
  template tr ul x-box math>mi math>annotation-xml ruby>rt ruby>rtc select>optgroup select>option
  svg>desc svg>foreignObject svg>g table>caption table>colgroup table>tbody table>tbody>tr
  table>tbody>tr>td`.split(/\s+/)

/** Outside their own parents these are invalid, and the warning does not ask how a parser takes them. */
const STRAY = /(?<!ruby>)\b(rb|rp|rt)>|(?<!select>)\b(optgroup|option)>/
const VOID = /\b(br|col|hr|img|input)>/

const chains = fc
  .array(fc.constantFrom(...STEPS), { minLength: 2, maxLength: 4 })
  .map((steps) => `main>${steps.join('>')}`)
  .filter((chain) => !STRAY.test(chain) && !VOID.test(chain))

/** Runs in the page: the chains for which the warning and the parser disagree. */
async function disagreements(chains) {
  const { compile, renderToString } = window.vugu
  const found = []
  for (const chain of chains) {
    // What follows a child shows whether its parent is still open.
    const source = chain.split('>').reduceRight((inside, name) => {
      const after = /^(table|tbody|tr|colgroup|template)$/.test(name) ? '' : 'x'
      return /^(br|col|hr|img|input)$/.test(name)
        ? `<${name}>`
        : `<${name}>${inside}${after}</${name}>`
    }, '')
    let warns = false
    console.warn = () => (warns = true)
    const html = await renderToString(compile(source))
    const holder = document.createElement('div')
    holder.innerHTML = html
    // Tags that are read as text are written back as they were, so the elements are counted too.
    const count = (node) =>
      [...(node.content ?? node).children].reduce((sum, child) => sum + 1 + count(child), 0)
    const changes =
      holder.innerHTML.toLowerCase() !== html.toLowerCase() ||
      count(holder) !== chain.split('>').length
    if (warns !== changes) found.push({ chain, warns })
  }
  return found
}

test('a nesting gets a warning exactly if the browser changes it', async () => {
  const { page, allowConsole } = await open({})
  // Chromium has a warning of its own for these.
  allowConsole('tag was parsed within')
  await page.evaluate(`import('/vugu.js').then((vugu) => (window.vugu = vugu))`)
  expect(await page.evaluate(disagreements, fc.sample(chains, runs(1000)))).toEqual([])
})
