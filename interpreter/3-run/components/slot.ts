import { markRaw } from '@vue/reactivity'
import type { Site } from '../../errors/source-file.js'
import { fault } from '../../errors/vugu-error.js'
import { NOTHING, type Content } from '../../vdom/content.js'
import { addVuguMethods, type Members } from '../../vugu-spellings.js'
import type { Parameter, Read } from '../markup/code.js'
import { scopeOf, type Fragment, type Hole } from '../markup/fragment.js'
import type { Scope } from '../markup/scope.js'
import type { BuildIn } from './build-env.js'
import { TemplateBuildOut, type BuildOut } from './build-out.js'
import { MAX_DEPTH, type Instance } from './instance.js'

/** A slot as it is written. */
export interface SlotSpec {
  readonly fragment: Fragment
  readonly site: Site
  readonly field: string
  /** Its `vg-var`. */
  readonly parameter?: Parameter
}

/** For the output of a slot in a map, its key: one `<vg-slot>` in a loop stands for all of them. */
const keys = new WeakMap<object, unknown>()

/** Markup that one component wrote for another to output. It is evaluated each time that it is. */
export class Slot {
  readonly #spec: SlotSpec
  readonly #scope: Scope
  readonly field: string
  #depth = 0

  constructor(
    spec: SlotSpec,
    scope: Scope,
    /** Its key in the field, for a name such as `Cells["id"]`. */
    readonly key?: unknown,
  ) {
    this.#spec = spec
    this.#scope = scope
    this.field = spec.field
  }

  get takesArgument(): boolean {
    return Boolean(this.#spec.parameter)
  }

  isFrom(spec: SlotSpec, scope: Scope): boolean {
    return this.#spec === spec && this.#scope === scope
  }

  output(host: Instance, previous: unknown, argument: Members = {}): Content {
    const { fragment, site, field } = this.#spec
    if (this.#depth >= MAX_DEPTH) throw fault('components-too-deep', site, `${field} > ${field}`)
    host.showsSlots = true
    const { key } = this
    if (key !== undefined && keys.get(previous as object) !== key) previous = undefined
    this.#depth++
    try {
      const block = fragment.build(this.#scopeIn(host, scopeOf(previous), argument), previous)
      if (key !== undefined && block !== previous) keys.set(block, key)
      return block
    } finally {
      this.#depth--
    }
  }

  /** A slot is a Builder too, for hand-written components. */
  build({ buildEnv }: BuildIn): BuildOut {
    const host = buildEnv.building ?? this.#scope.host
    const content = host.memory.expand(this.#spec, (previous) => this.output(host, previous))
    return new TemplateBuildOut(content, NOTHING)
  }

  #scopeIn(host: Instance, previous: Scope | undefined, argument: Members): Scope {
    const { parameter } = this.#spec
    if (!parameter) return this.#scope.hostedBy(host, previous)
    const outer = this.#scope.hostedBy(host, previous?.parent)
    return outer.with(parameter(outer, argument), previous)
  }
}

markRaw(addVuguMethods(Slot.prototype, 'build'))

/** A Slot is re-used for as long as its scope and its key are. */
export function slotHole(spec: SlotSpec, readKey?: Read): Hole {
  return (scope, previous) => {
    const key = readKey && (readKey(scope) ?? '')
    const isSame = previous instanceof Slot && previous.isFrom(spec, scope) && previous.key === key
    return isSame ? previous : new Slot(spec, scope, key)
  }
}
