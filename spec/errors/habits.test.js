// @vitest-environment jsdom
import { expect, test } from 'vitest'
import { showFiles } from '../components/files.js'
import { allowConsole } from '../support/console.js'
import { CARD, MEANT_SO, MISTAKES, placeIn } from './habits.js'

async function warningsOf(source) {
  const logged = allowConsole('[vugu]')
  await showFiles({ 'root.vugu': source, 'card.vugu': CARD })
  return logged
}

test.each(MISTAKES)('%s warns in the console', async (marked, advice) => {
  const [warning, ...others] = await warningsOf(marked.replace('‸', ''))
  expect(warning).toContain(advice)
  expect(warning).toContain(`root.vugu:${placeIn(marked)}\n`)
  expect(others).toEqual([])
})

test.each(MEANT_SO)('%s does not', async (source) => expect(await warningsOf(source)).toEqual([]))
