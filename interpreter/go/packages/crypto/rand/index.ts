import type { Slice } from '../../../runtime/slices.js'
import { viewOf } from '../../../runtime/strings.js'

export { default } from './rand.go'

/** The most that `getRandomValues` fills in one call. */
const QUOTA = 65_536

export function fill(slice: Slice): void {
  const bytes = viewOf(slice) as Uint8Array<ArrayBuffer>
  for (let start = 0; start < bytes.length; start += QUOTA) {
    crypto.getRandomValues(bytes.subarray(start, start + QUOTA))
  }
}
