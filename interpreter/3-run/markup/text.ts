import type { Site } from '../../errors/source-file.js'
import { warn } from '../../errors/vugu-error.js'
import { List } from '../../vdom/content.js'
import { TEXT_ONLY } from '../../vdom/html-names.js'
import { Markup } from '../../vdom/markup.js'
import type { Read, Shown } from './code.js'
import type { Hole } from './fragment.js'

/** Where an element holds text alone, even trusted markup is text. */
export function shownIn(element: string, read: Read<Shown>): Read<Shown> {
  if (!TEXT_ONLY.test(element)) return read
  return (scope) => read(scope)?.toString() ?? null
}

/** Leaves out, with a warning, what is neither trusted markup nor passes `isSafe`. */
export function onlyIfSafe(
  read: Read<Shown>,
  isSafe: (text: string) => boolean,
  site: Site,
  place: string,
): Read<Shown> {
  return (scope) => {
    const shown = read(scope)
    if (shown === null || shown instanceof Markup || isSafe(String(shown))) return shown
    warn('unsafe-value', site, place)
    return null
  }
}

/** Written text and values in a row: one string, unless there is markup among them. */
export function joinedText(parts: readonly (string | Read<Shown>)[]): Hole {
  return (scope) => {
    let text = ''
    let items: (string | Markup)[] | undefined
    for (const part of parts) {
      const value = typeof part === 'string' ? part : (part(scope) ?? '')
      if (typeof value !== 'object') text += value
      else {
        ;(items ??= []).push(text, value)
        text = ''
      }
    }
    return items ? new List([...items, text]) : text
  }
}
