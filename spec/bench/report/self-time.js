import { existsSync, readFileSync } from 'node:fs'
import { SourceMap } from 'node:module'
import { basename } from 'node:path'
import { table } from './markdown.js'

const SHOWN = 30

function readSourceMap(file) {
  const url = new URL(`../../../dist/${file}.map`, import.meta.url)
  return existsSync(url) ? new SourceMap(JSON.parse(readFileSync(url, 'utf8'))) : null
}

/** A function's name and place, in the source where dist/ has a map of its file. */
function describe({ functionName, url, lineNumber, columnNumber }, sourceMaps) {
  const name = functionName || '(anonymous)'
  if (!url) return { name, place: '' }

  const file = basename(url).slice(-40)
  if (!sourceMaps.has(file)) sourceMaps.set(file, readSourceMap(file))
  const origin = sourceMaps.get(file)?.findEntry(lineNumber, columnNumber)
  if (!origin?.originalSource)
    return { name, place: `${file}:${lineNumber + 1}:${columnNumber + 1}` }

  const source = origin.originalSource.replace(/^.*node_modules\/|^(\.\.\/)+/, '')
  return { name: origin.name ?? name, place: `${source}:${origin.originalLine + 1}` }
}

/** A table of the functions with the most self time in V8 CPU profiles, as a mean per profile. */
export function selfTimeTable(profiles) {
  const sourceMaps = new Map()
  const functions = new Map()
  let total = 0

  for (const { nodes, samples, timeDeltas } of profiles) {
    const frames = new Map(nodes.map(({ id, callFrame }) => [id, callFrame]))
    // A delta leads up to its sample, so a sample lasts for the next one.
    for (let i = 0; i + 1 < samples.length; i++) {
      const frame = frames.get(samples[i])
      const key = [frame.functionName, frame.url, frame.lineNumber, frame.columnNumber].join()
      if (!functions.has(key)) functions.set(key, { ...describe(frame, sourceMaps), time: 0 })
      const time = timeDeltas[i + 1] / 1000 / profiles.length
      functions.get(key).time += time
      total += time
    }
  }
  const top = [...functions.values()].sort((a, b) => b.time - a.time).slice(0, SHOWN)
  return table(
    ['Function', 'Place', 'Self time, ms', 'Share'],
    top.map(({ name, place, time }) => [
      name,
      place,
      time.toFixed(2),
      `${((time / total) * 100).toFixed(1)}%`,
    ]),
    2,
  )
}
