import { listingOf, type Listing } from '../go/listing.js'
import { PublicTree, stampOf } from '../site/public-tree.js'

/** The listing of one folder, which pages may hold. */
export class FollowedListing {
  readonly #root: string
  readonly #folder: string
  #last?: { readonly names: string; readonly stamps: ReadonlyMap<string, string> }

  constructor(root: string, folder: string) {
    this.#root = root
    this.#folder = folder
  }

  /** Always made anew, since any save may change what is imported. */
  async make(): Promise<Listing> {
    const tree = new PublicTree(this.#root)
    const listing = await listingOf(tree, this.#folder)
    this.#last = { names: listing.files.join('\0'), stamps: tree.stamps }
    return listing
  }

  /** The names in it. This is asked every second, so no file is read until a folder has changed. */
  async state(): Promise<string> {
    const looks = [...(this.#last?.stamps ?? [])].map(
      async ([place, stamp]) => (await stampOf(place)) === stamp,
    )
    if (!this.#last || (await Promise.all(looks)).includes(false)) await this.make()
    return this.#last!.names
  }
}
