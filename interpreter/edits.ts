/** New text for a span. */
export type Edit = readonly [start: number, end: number, text: string]

/** The edits are in order, and do not overlap. */
export function applyEdits(original: string, edits: readonly Edit[]): string {
  let edited = ''
  let done = 0
  for (const [start, end, text] of edits) {
    edited += original.slice(done, start) + text
    done = end
  }
  return edited + original.slice(done)
}
