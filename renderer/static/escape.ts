const REFERENCES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  // The parser would turn a literal one into a line feed.
  '\r': '&#13;',
}

function escaper(special: RegExp): (text: string) => string {
  const all = new RegExp(special, 'g')
  // Most text has nothing to escape, and a test costs far less than a replacement.
  return (text) => (special.test(text) ? text.replace(all, (found) => REFERENCES[found]) : text)
}

export const escapeText = escaper(/[&<>\r]/)

/** Angle brackets go too: inside `<noscript>`, an end tag counts even between quotes. */
const escapeValue = escaper(/[&<>"\r]/)

export function attributeHTML(name: string, value: string): string {
  return ` ${name}="${escapeValue(value)}"`
}

export function startTag(name: string, attributes: Iterable<readonly [string, string]>): string {
  let html = `<${name}`
  for (const [key, value] of attributes) html += attributeHTML(key, value)
  return `${html}>`
}

/**
 * The content of a style or script, where character references mean nothing. A `<` that could end
 * the element, or keep it from ending, is written with the language's own escape.
 */
export function escapeRawText(element: string, text: string): string {
  return element === 'style'
    ? text.replace(/<(?=\/(style|noscript))/gi, '\\3C ')
    : text.replace(/<(?=\/(no)?script|script[\s/>])/gi, '\\u003C')
}
