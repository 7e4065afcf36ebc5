import { gzipSync } from 'node:zlib'
import { TITLES } from '../entries.js'
import { LIBRARY_ENTRIES, readLibrary } from '../libraries.js'
import { paragraphs, table } from '../report/markdown.js'

export const entries = LIBRARY_ENTRIES

export function measure(_stage, { entries }) {
  return entries.map((entry) => {
    const code = Buffer.concat(Object.values(readLibrary(entry)))
    return { entry, minified: code.length, gzipped: gzipSync(code, { level: 9 }).length }
  })
}

export function report(sizes) {
  const kilobytes = (bytes) => (bytes / 1000).toFixed(1)
  return paragraphs(
    '## Size',
    'Kilobytes (1,000 bytes) of library code that a page loads; gzip at level 9.',
    table(
      ['Entry', 'Minified', 'Gzipped'],
      sizes.map(({ entry, minified, gzipped }) => [
        TITLES[entry],
        kilobytes(minified),
        kilobytes(gzipped),
      ]),
    ),
  )
}
