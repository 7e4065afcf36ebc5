import { applyEdits, type Edit } from '../../../../interpreter/edits.js'
import { startTag } from '../../../../renderer/static/escape.js'

/** A start tag, without the attributes that have no value. */
export function tagOf(name: string, attributes: Record<string, string | undefined>): string {
  const given = Object.entries(attributes).filter(
    (entry): entry is [string, string] => entry[1] !== undefined,
  )
  return startTag(name, given)
}

/** Edits may come in any order. One that lies inside what another replaces is dropped. */
export function edited(text: string, edits: readonly Edit[]): string {
  const kept: Edit[] = []
  for (const edit of edits.toSorted(
    (a, b) => a[0] - b[0] || Math.sign(a[1] - a[0]) - Math.sign(b[1] - b[0]),
  ))
    if (edit[0] >= (kept.at(-1)?.[1] ?? 0)) kept.push(edit)
  return applyEdits(text, kept)
}

export const insertion = (offset: number, text: string): Edit => [offset, offset, text]
