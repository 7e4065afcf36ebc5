import { expect, test } from 'vitest'
import { CARD, MEANT_SO, MISTAKES, placeIn } from '../errors/habits.js'
import { folderWith } from './folder.js'
import { vugu } from './vugu.js'

test('vugu check gives the warnings that the console does, and still passes', async () => {
  const sources = [...MISTAKES.map(([marked]) => marked.replace('‸', '')), ...MEANT_SO]
  const folder = folderWith(
    Object.fromEntries(
      sources.flatMap((source, at) => [
        [`${at}/root.vugu`, source],
        [`${at}/card.vugu`, CARD],
      ]),
    ),
  )
  const { code, stdout } = await vugu(folder, 'check', '.')
  const lines = stdout.split('\n')
  MISTAKES.forEach(([marked, advice], at) => {
    const start = `${at}/root.vugu:${placeIn(marked)}: Warning: `
    expect(
      lines.find((line) => line.startsWith(start)),
      start,
    ).toContain(advice)
  })
  expect([code, lines.at(-2)]).toEqual([
    0,
    `No faults in ${sources.length * 2} files. ${MISTAKES.length} warnings.`,
  ])
})
