// Stands for `entities/decode` in dist/vugu.js: a browser already knows HTML's 2,231 references.
import { html, render } from 'lit-html'

// The `=` is part of the match because `&copy=` is no reference in an attribute.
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

function fromNumber(code) {
  const isValid = code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff)
  return isValid ? (WINDOWS_1252[code - 128] ?? String.fromCodePoint(code)) : '\ufffd'
}

// A reference holds only letters, digits and `&;=`, so it cannot become markup. It is parsed through
// lit-html, whose Trusted Types policy a page has to allow in any case.
function fromName(reference, property) {
  if (!globalThis.document) return reference
  const strings = [`<i title="${reference}">${reference}</i>`]
  const fragment = document.createDocumentFragment()
  render(html(Object.assign(strings, { raw: strings })), fragment)
  return fragment.firstElementChild[property]
}

function decoder(property) {
  const known = new Map(COMMON)
  return (text) =>
    text.replace(REFERENCE, (reference, number) => {
      if (number) return fromNumber(Number(`0${number}`))
      if (!known.has(reference)) known.set(reference, fromName(reference, property))
      return known.get(reference)
    })
}

export const decodeHTML = decoder('textContent')
export const decodeHTMLAttribute = decoder('title')
