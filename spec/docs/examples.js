import { readdirSync, readFileSync } from 'node:fs'

export const PROJECT = new URL('../../', import.meta.url)

export const PAGES = [
  'README.md',
  ...readdirSync(new URL('docs', PROJECT))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]

export const read = (page) => readFileSync(new URL(page, PROJECT), 'utf8')

const PIECES = /^```\w+ title="(.+)"\n([^]*?)^```$|^<!-- shows: (.+) -->$/gm

/** Each run of titled blocks in a page, with the text that the comment after them expects. */
export function examplesIn(page) {
  const examples = []
  let files = {}
  for (const [, name, text, shows] of read(page).matchAll(PIECES)) {
    if (name) files[name] = text
    else {
      examples.push({ page, files, shows })
      files = {}
    }
  }
  if (Object.keys(files).length)
    throw new Error(`${page} ends with an example that expects nothing.`)
  return examples
}
