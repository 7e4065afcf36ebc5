import { relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { inspect } from 'node:util'
import { VuguError } from '../../../interpreter/errors/vugu-error.js'
import { CommandError } from './command.js'

export const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`

/** A `file:` URL as the path that a user would type here. Any other name stays as it is. */
function displayPath(url: string): string {
  try {
    const path = fileURLToPath(url)
    const short = relative('.', path)
    return short.startsWith('..') ? path : short || '.'
  } catch {
    return url
  }
}

/** Source is shown as text: a terminal would obey its control characters. */
const printable = (text: string): string => text.replace(/[^\P{Cc}\t\n]/gu, '\uFFFD')

/** A fault in the form that editors and CI logs turn into a link: `file:line:column: message`. */
export function describeFault(
  { file, line, column, message, code, frame }: Omit<VuguError, symbol>,
  label = '',
): string {
  const place = file ? `${displayPath(file)}:${line}:${column}` : 'vugu'
  const text = message.replace(/\bfile:\/\/\/\S+/g, displayPath)
  return printable(`${place}: ${label}${text} [${code}]${frame && `\n${frame}`}`)
}

export function describeFailure(thrown: unknown): string {
  if (thrown instanceof VuguError) return describeFault(thrown)
  return `vugu: ${thrown instanceof CommandError ? thrown.message : inspect(thrown)}`
}
