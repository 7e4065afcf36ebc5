/** Two lanes of multiply and shift, of which 53 bits fit in a number. */
export function hashText(text: string): number {
  let low = 0x811c9dc5
  let high = 0x9e3779b9
  for (let index = 0; index < text.length + 2; index++) {
    const unit = index < text.length ? text.charCodeAt(index) + 1 : 0
    low = Math.imul(low ^ unit ^ (high >>> 15), 0x85ebca6b)
    high = Math.imul(high ^ unit ^ (low >>> 13), 0xc2b2ae35)
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0)
}
