// From a selector to the markup of an element that it matches.

/** Those of the `main` that Vugu generates: today, and in 0.1. Only running the app tells which. */
const USUAL = '<div id="vugu_mount_point"></div>\n<div id="root_mount_parent"></div>'

const COMPOUND = /(?:\[[^\]]*\]|[^\s>[])+/g
const QUALIFIER = /([#.])([^#.[:]+)|\[\s*([\w-]+)\s*(?:[~|^$*]?=\s*["']?([^\]]*?)["']?\s*)?\]/g

export const escapeHtml = (text: string): string =>
  text.replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`)

/** What a selector asks of one element. */
export interface Compound {
  readonly tag?: string
  readonly attributes: ReadonlyMap<string, string>
}

function readCompound(compound: string): Compound {
  const attributes = new Map<string, string>()
  for (const [, sign, word, written, value = ''] of compound.matchAll(QUALIFIER)) {
    const name = sign === '#' ? 'id' : sign === '.' ? 'class' : written
    attributes.set(name, `${attributes.get(name) ?? ''} ${word ?? value}`.trim())
  }
  return { tag: /^[a-z][\w-]*/i.exec(compound)?.[0], attributes }
}

/** It takes tags, ids, classes and attributes, also one inside another: `main > #app.wide`. */
export const compoundsOf = (selector: string): Compound[] | undefined =>
  selector.split(',')[0].match(COMPOUND)?.map(readCompound)

function elementFor({ tag = 'div', attributes }: Compound, content: string): string {
  const text = [...attributes].map(([name, value]) => ` ${name}="${escapeHtml(value)}"`).join('')
  return `<${tag}${text}>${content}</${tag}>`
}

export function mountPointFor(selector = ''): string {
  const compounds = compoundsOf(selector)
  return compounds?.reduceRight((content, compound) => elementFor(compound, content), '') ?? USUAL
}
