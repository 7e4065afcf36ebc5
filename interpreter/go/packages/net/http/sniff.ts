// Tells a type of content by its first bytes, after the WHATWG's standard of MIME sniffing.
/* eslint-disable no-control-regex */
import type { Slice } from '../../../runtime/slices.js'
import { bytesToString } from '../../../runtime/strings.js'

const TAGS = '!DOCTYPE HTML|HTML|HEAD|SCRIPT|IFRAME|H1|DIV|FONT|TABLE|A|STYLE|TITLE|B|BODY|BR|P|!--'

function isMp4(start: string): boolean {
  const size = [...start.slice(0, 4)].reduce((sum, byte) => 256 * sum + byte.charCodeAt(0), 0)
  const brands = /^.{4}ftyp(?:.{8}(?:.{4})*)?mp4/s
  return size % 4 === 0 && size <= start.length && brands.test(start.slice(0, size))
}

/** The first that fits counts. */
const SIGNATURES: [{ test(start: string): boolean }, string][] = [
  [new RegExp(`^[\t\n\f\r ]*<(?:${TAGS})[ >]`, 'i'), 'text/html; charset=utf-8'],
  [/^[\t\n\f\r ]*<\?xml/, 'text/xml; charset=utf-8'],
  [/^%PDF-/, 'application/pdf'],
  [/^%!PS-Adobe-/, 'application/postscript'],
  [/^\xfe\xff../s, 'text/plain; charset=utf-16be'],
  [/^\xff\xfe../s, 'text/plain; charset=utf-16le'],
  [/^\xef\xbb\xbf./s, 'text/plain; charset=utf-8'],
  [/^\0\0[\x01\x02]\0/, 'image/x-icon'],
  [/^BM/, 'image/bmp'],
  [/^GIF8[79]a/, 'image/gif'],
  [/^RIFF.{4}WEBPVP/s, 'image/webp'],
  [/^\x89PNG\r\n\x1a\n/, 'image/png'],
  [/^\xff\xd8\xff/, 'image/jpeg'],
  [/^FORM.{4}AIFF/s, 'audio/aiff'],
  [/^ID3/, 'audio/mpeg'],
  [/^OggS\0/, 'application/ogg'],
  [/^MThd\0\0\0\x06/, 'audio/midi'],
  [/^RIFF.{4}AVI /s, 'video/avi'],
  [/^RIFF.{4}WAVE/s, 'audio/wave'],
  [{ test: isMp4 }, 'video/mp4'],
  [/^\x1a\x45\xdf\xa3/, 'video/webm'],
  [/^.{34}LP/s, 'application/vnd.ms-fontobject'],
  [/^\0\x01\0\0/, 'font/ttf'],
  [/^OTTO/, 'font/otf'],
  [/^ttcf/, 'font/collection'],
  [/^wOFF/, 'font/woff'],
  [/^wOF2/, 'font/woff2'],
  [/^\x1f\x8b\x08/, 'application/x-gzip'],
  [/^PK\x03\x04/, 'application/zip'],
  [/^Rar!\x1a\x07\x01?\0/, 'application/x-rar-compressed'],
  [/^\0asm/, 'application/wasm'],
  [/[\0-\x08\x0b\x0e-\x1a\x1c-\x1f]/, 'application/octet-stream'],
]

export function DetectContentType(data: Slice): string {
  const start = bytesToString({ ...data, length: Math.min(data.length, 512) })
  return SIGNATURES.find(([signature]) => signature.test(start))?.[1] ?? 'text/plain; charset=utf-8'
}
