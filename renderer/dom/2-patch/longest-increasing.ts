/** The indices of a longest increasing subsequence of `values`. Negative values take no part. */
export function longestIncreasing(values: readonly number[]): number[] {
  /** For each length, the index at which the subsequence of that length with the least end ends. */
  const ends: number[] = []
  const previous = new Array<number>(values.length)
  for (let index = 0; index < values.length; index++) {
    const value = values[index]
    if (value < 0) continue
    let high = ends.length
    let low = high && values[ends[high - 1]] < value ? high : 0
    while (low < high) {
      const middle = (low + high) >> 1
      if (values[ends[middle]] < value) low = middle + 1
      else high = middle
    }
    previous[index] = low ? ends[low - 1] : -1
    ends[low] = index
  }
  for (let at = ends.length - 1; at > 0; at--) ends[at - 1] = previous[ends[at]]
  return ends
}
