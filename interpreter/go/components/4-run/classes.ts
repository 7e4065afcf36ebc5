// The class that stands for each Go type which is a component.
import type { BuildIn } from '../../../3-run/components/build-env.js'
import type { ComponentClass } from '../../../3-run/components/component-class.js'
import type { Template } from '../../../3-run/components/template.js'
import type { Interface } from '../../runtime/interfaces.js'
import { toUnicode } from '../../runtime/strings.js'
import type { Type } from '../../runtime/types.js'
import { exposeFields } from './exposed-fields.js'
import { firstVersionHooks } from './first-version.js'
import type { GoApp } from './go-app.js'
import { GoComponent } from './go-component.js'
import { buildByHand } from './hand-written.js'
import { hooksOf } from './hooks.js'

export type GoClass = ComponentClass<GoComponent> & (new (value?: unknown) => GoComponent)

const isForeign = ({ kind, element }: Type): boolean =>
  kind === 'pointer' && element.name === 'foreign' && element.packagePath === 'github.com/vugu/vugu'

export class Classes {
  readonly #byType = new Map<Type, GoClass>()

  constructor(readonly app: GoApp) {}

  /** Makes the class of a `.vugu` file. `type` is `*T`. */
  define(type: Type, template: Template): void {
    const { app } = this
    const isFirstVersion = app.dialect.api === 1
    const hooks = isFirstVersion
      ? firstVersionHooks(app, template.site)
      : hooksOf(app, type, template.site)
    const made = this.#create(type, { ...hooks, build: app.core.buildTemplate }, !isFirstVersion)
    app.core.bindTemplate(template, made, {})
  }

  /** A type that has no `.vugu` file has a `Build` that is written by hand, or is that of an embedded type. */
  of(type: Type): GoClass {
    const { app } = this
    function build(this: GoComponent, buildIn: BuildIn): unknown {
      return buildByHand(app, this, buildIn)
    }
    return this.#byType.get(type) ?? this.#create(type, { ...hooksOf(app, type), build }, true)
  }

  /** What a `vugu.Builder` is to the library. */
  componentOf(builder: Interface | null): object | null {
    if (builder === null || builder.value === null) return null
    if (isForeign(builder.type)) return (builder.value as { handle: object }).handle
    return GoComponent.of(builder) ?? new (this.of(builder.type))(builder.value)
  }

  /** The other way. */
  builderOf(component: object): Interface {
    const isOwn = component instanceof GoComponent && this.#byType.has(component.$boxed.type)
    return isOwn ? component.$boxed : (this.app.library.foreignBuilder(component) as Interface)
  }

  /** The root of an app for Vugu 0.1. */
  instanceFor(known: object | null, { type, value }: Interface, data: Interface): GoComponent {
    const component = (known as GoComponent | null) ?? new (this.of(type))(value)
    component.$adopt(value, { data: data.value })
    return component
  }

  #create(type: Type, members: object, showsFields: boolean): GoClass {
    const made = class extends GoComponent {
      constructor(value?: unknown) {
        super(type, value)
      }
    }
    Object.defineProperty(made, 'name', { value: toUnicode(type.element.name || type.text) })
    Object.assign(made.prototype, members)
    if (showsFields && type.kind === 'pointer') exposeFields(this.app, made.prototype, type.element)
    this.#byType.set(type, made)
    return made
  }
}
