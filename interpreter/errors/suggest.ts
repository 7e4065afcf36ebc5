/** Edits between two words, where swapping two neighbouring letters is one edit. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)]
  for (let i = 1; i <= a.length; i++) {
    const above = rows[i - 1]
    const row = (rows[i] = [i])
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(above[j] + 1, row[j - 1] + 1, above[j - 1] + Number(a[i - 1] !== b[j - 1]))
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1)
      }
    }
  }
  return rows[a.length][b.length]
}

/** The candidate that `word` is most likely a misspelling of. */
export function closest(word: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined
  let limit = word.length > 5 ? 2 : word.length > 2 ? 1 : 0
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) > limit || word.length > 100) continue
    const edits = distance(word.toLowerCase(), candidate.toLowerCase())
    if (edits <= limit) {
      best = candidate
      limit = edits - 1
    }
  }
  return best
}

/** Ends a sentence with a guess if there is one, and with general advice if not. */
export function didYouMean(guess: string | undefined, advice = ''): string {
  return guess ? `; did you mean ${guess}?` : `. ${advice}`.trimEnd()
}
