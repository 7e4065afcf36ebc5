// From a selector to the markup of an element that it matches.

/** Those of the `main` that Vugu generates: today, and in 0.1. Only running the app tells which. */
const USUAL = '<div id="vugu_mount_point"></div>\n<div id="root_mount_parent"></div>'

const COMPOUND = /(?:\[[^\]]*\]|[^\s>[])+/g
const QUALIFIER = /([#.])([^#.[:]+)|\[\s*([\w-]+)\s*(?:[~|^$*]?=\s*["']?([^\]]*?)["']?\s*)?\]/g

export const escapeHtml = (text: string): string =>
  text.replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`)

function elementFor(compound: string, content: string): string {
  const tag = /^[a-z][\w-]*/i.exec(compound)?.[0] ?? 'div'
  const attributes = new Map<string, string>()
  for (const [, sign, word, written, value = ''] of compound.matchAll(QUALIFIER)) {
    const name = sign === '#' ? 'id' : sign === '.' ? 'class' : written
    attributes.set(name, `${attributes.get(name) ?? ''} ${word ?? value}`.trim())
  }
  const text = [...attributes].map(([name, value]) => ` ${name}="${escapeHtml(value)}"`).join('')
  return `<${tag}${text}>${content}</${tag}>`
}

/** It takes tags, ids, classes and attributes, also one inside another: `main > #app.wide`. */
export function mountPointFor(selector: string | undefined): string {
  const compounds = selector?.split(',')[0].match(COMPOUND)
  return compounds?.reduceRight((content, compound) => elementFor(compound, content), '') ?? USUAL
}
