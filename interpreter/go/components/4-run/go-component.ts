import type { Interface } from '../../runtime/interfaces.js'
import type { Type } from '../../runtime/types.js'
import { newPointer } from '../../runtime/values.js'

const COMPONENT = Symbol('component')

type Known = { [COMPONENT]?: GoComponent }

/**
 * A Go value as the library takes a component. Its own members start with `$`, as the fields of
 * the struct are its members too. They are private, or the library would watch them.
 */
export class GoComponent {
  #type: Type
  #value: unknown
  /** In Vugu 0.1: what `NewData` gave, and the hash of the props that it was given. */
  #state?: { readonly data: unknown; readonly hash?: string }
  #needsInit = false

  /** @param value Without one, it points to a new zero value. */
  constructor(type: Type, value?: unknown) {
    this.#type = type
    this.$adopt(value ?? newPointer(type.element))
  }

  /** The one that has stood for a pointer so far. */
  static of({ type, value }: Interface): GoComponent | undefined {
    const known = (value as Known)[COMPONENT]
    return known && known.#type === type ? known : undefined
  }

  /** What `c` means in its markup. */
  get $go(): unknown {
    return this.#value
  }

  get $boxed(): Interface {
    return { type: this.#type, value: this.#value }
  }

  get $data(): unknown {
    return this.#state?.data
  }

  get $state(): { readonly data: unknown; readonly hash?: string } | undefined {
    return this.#state
  }

  $adopt(value: unknown, state = this.#state): void {
    this.#value = value
    this.#state = state
    if (Object(value) === value) (value as Known)[COMPONENT] = this
  }

  /** Tells whether it needed `Init`, and sets whether it does now. */
  $swapNeedsInit(needsInit: boolean): boolean {
    const needed = this.#needsInit
    this.#needsInit = needsInit
    return needed
  }
}
