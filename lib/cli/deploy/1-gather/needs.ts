/** A file that a page loads by way of the library or of an import, and so can be told of ahead. */
export interface Need {
  /** Its URL on the site or, for a file that the library loads from beside itself, its name. */
  readonly place: URL | string
  /** `source` is what the library fetches. */
  readonly as: 'module' | 'json' | 'css' | 'source'
  /** What is loaded as soon as this has been. */
  readonly next: Need[]
}

/** All that some needs lead to, in the order in which a page would come to them. */
export function inLoadingOrder(first: readonly Need[]): Need[] {
  const reached = new Set(first)
  // The loop also comes to those that are added while it runs.
  for (const { next } of reached) for (const need of next) reached.add(need)
  return [...reached]
}
