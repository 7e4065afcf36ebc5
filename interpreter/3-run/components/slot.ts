import type { Site } from '../../errors/source-file.js'
import { fault } from '../../errors/vugu-error.js'
import { NOTHING, type Content } from '../../vdom/content.js'
import { addVuguMethods } from '../../vugu-spellings.js'
import type { Read } from '../markup/code.js'
import { scopeOf, type Fragment, type Hole } from '../markup/fragment.js'
import type { Scope } from '../markup/scope.js'
import type { BuildIn } from './build-env.js'
import { TemplateBuildOut, type BuildOut } from './build-out.js'
import { MAX_DEPTH, type Instance } from './instance.js'

/** For the output of a slot in a map, its key: one `<vg-slot>` in a loop stands for all of them. */
const keys = new WeakMap<object, unknown>()

/** Markup that one component wrote for another to output. It is evaluated each time that it is. */
export class Slot {
  readonly #fragment: Fragment
  readonly #scope: Scope
  readonly #site: Site
  #depth = 0

  constructor(
    fragment: Fragment,
    scope: Scope,
    site: Site,
    readonly field: string,
    /** Its key in the field, for a name such as `Cells["id"]`. */
    readonly key?: unknown,
  ) {
    this.#fragment = fragment
    this.#scope = scope
    this.#site = site
  }

  isFrom(fragment: Fragment, scope: Scope): boolean {
    return this.#fragment === fragment && this.#scope === scope
  }

  output(host: Instance, previous: unknown): Content {
    if (this.#depth >= MAX_DEPTH) {
      throw fault('components-too-deep', this.#site, `${this.field} > ${this.field}`)
    }
    host.showsSlots = true
    const { key } = this
    if (key !== undefined && keys.get(previous as object) !== key) previous = undefined
    this.#depth++
    try {
      const block = this.#fragment.build(this.#scope.hostedBy(host, scopeOf(previous)), previous)
      if (key !== undefined && block !== previous) keys.set(block, key)
      return block
    } finally {
      this.#depth--
    }
  }

  /** A slot is a Builder too, for hand-written components. */
  build({ buildEnv }: BuildIn): BuildOut {
    const host = buildEnv.building ?? this.#scope.host
    const content = host.memory.expand(this.#fragment, (previous) => this.output(host, previous))
    return new TemplateBuildOut(content, NOTHING)
  }
}

addVuguMethods(Slot.prototype, 'build')

/** A Slot is re-used for as long as its scope and its key are. */
export function slotHole(fragment: Fragment, site: Site, field: string, readKey?: Read): Hole {
  return (scope, previous) => {
    const key = readKey && (readKey(scope) ?? '')
    const isSame =
      previous instanceof Slot && previous.isFrom(fragment, scope) && previous.key === key
    return isSame ? previous : new Slot(fragment, scope, site, field, key)
  }
}
