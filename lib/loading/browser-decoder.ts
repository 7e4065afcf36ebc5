// Stands for `entities/decode` in dist/vugu.js: a browser already knows HTML's 2,231 references.
import { cached } from '../../interpreter/vdom/cached.js'
import { characterOf } from '../../interpreter/vdom/text.js'
import { libraryDocument } from '../../renderer/dom/browser/native.js'
import { trusted } from '../../renderer/dom/browser/trusted-types.js'

export * from 'entities/decode'

// htmlparser2 imports the tables and their reader, but uses them only under `decodeEntities`.
export const htmlDecodeTree = undefined
export const xmlDecodeTree = undefined
export const DecodingMode = {}
export class EntityDecoder {}

/** The `=` is part of the match because `&copy=` is no reference in an attribute. */
const REFERENCE = /&(?:#(x[\da-f]+|\d+);?|[a-z][a-z\d]*[;=]?)/gi

/** What `&#128;` to `&#159;` mean: Windows-1252, not control characters. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

/** These need no DOM. */
const COMMON = Object.entries({
  '&amp;': '&',
  '&lt;': '<',
  '&gt;': '>',
  '&quot;': '"',
  '&apos;': "'",
  '&nbsp;': '\xa0',
})

function fromNumber(code: number): string {
  return code ? (WINDOWS_1252[code - 128] ?? characterOf(code)) : '\ufffd'
}

type Place = 'textContent' | 'title'

/** A reference holds only letters, digits and `&;=`, so it cannot become markup. */
function fromName(reference: string, place: Place): string {
  const template = libraryDocument()?.createElement('template')
  if (!template) return reference
  template.innerHTML = trusted('createHTML', `<i title="${reference}">${reference}</i>`)
  return (template.content.firstChild as HTMLElement)[place]
}

function decoder(place: Place): (text: string) => string {
  const known = new Map(COMMON)
  return (text) =>
    text.replace(REFERENCE, (reference, number?: string) => {
      if (number) return fromNumber(Number(`0${number}`))
      return cached(known, reference, () => fromName(reference, place))
    })
}

export const decodeHTML = decoder('textContent')
export const decodeHTMLAttribute = decoder('title')
