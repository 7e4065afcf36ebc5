import { decodeHTML } from 'entities/decode'
import { fromUnicode } from '../../runtime/strings.js'

export { default } from './html.go'

const REFERENCES: Record<string, string> = {
  '&': '&amp;',
  "'": '&#39;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&#34;',
}

export const EscapeString = (text: string): string =>
  text.replace(/[&'<>"]/g, (character) => REFERENCES[character])

/** Only the references are decoded, so the bytes between them need not be valid UTF-8. */
export const UnescapeString = (text: string): string =>
  text.replace(/&#?\w+;?/g, (reference) => fromUnicode(decodeHTML(reference)))
