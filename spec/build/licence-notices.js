import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

const PACKAGE_FOLDER = /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/
const COPYRIGHT = /^Copyright .*$/gm
const TITLE = /^.{0,30} License( \(MIT\))?$/im

function licenceOf(folder) {
  const { name } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry))
  if (!file) throw new Error(`${name} has no licence file to quote.`)
  const text = readFileSync(join(folder, file), 'utf8')
  return {
    holder: [`${name}:`, ...(text.match(COPYRIGHT) ?? [])].join(' '),
    terms: text.replace(COPYRIGHT, '').replace(TITLE, '').replace(/\s+/g, ' ').trim(),
  }
}

/** Ends a bundle with the licence of each package in it. Terms that several share stand once. */
export function licenceNotices() {
  return {
    name: 'licence-notices',
    renderChunk(code, { modules }) {
      const folders = Object.entries(modules)
        .filter(([, { renderedLength }]) => renderedLength > 0)
        .map(([id]) => PACKAGE_FOLDER.exec(id.replace('\0', ''))?.[0] ?? '.')
      const holdersByTerms = new Map()
      for (const { holder, terms } of [...new Set(['.', ...folders])].sort().map(licenceOf)) {
        holdersByTerms.set(terms, [...(holdersByTerms.get(terms) ?? []), holder])
      }
      const notices = [...holdersByTerms].map(([terms, holders]) => [...holders, terms].join('\n'))
      // Text at the end moves no code, so the source map stands.
      return { code: `${code}\n/*! @license\n${notices.join('\n\n')}\n*/`, map: null }
    },
  }
}
