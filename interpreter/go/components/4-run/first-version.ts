// Components of Vugu 0.1, whose state is what `NewData` makes of their props.
import type { Instance } from '../../../3-run/components/instance.js'
import type { Site } from '../../../errors/source-file.js'
import { deepText } from '../../packages/vugu/deep-text.js'
import { complete } from '../../runtime/coroutines.js'
import type { Interface } from '../../runtime/interfaces.js'
import type { GoMap } from '../../runtime/maps.js'
import { fromUnicode } from '../../runtime/strings.js'
import { basic, emptyInterface, mapOf } from '../../runtime/types.js'
import type { GoApp } from './go-app.js'
import type { GoComponent } from './go-component.js'
import type { Hooks } from './hooks.js'

const PROPS = mapOf(basic.string, emptyInterface)

export const typeOfTag = (app: GoApp, tag: string, site: Site): Interface | null =>
  app.call(site, () => app.library.typeOfTag(fromUnicode(tag))) as Interface | null

/** Makes a component's data anew, unless it was made for props that were the same. */
export function giveProps(
  app: GoApp,
  host: Instance,
  site: Site,
  component: GoComponent,
  registered: Interface,
  props: GoMap,
): void {
  const state = app.step(host, site, function* () {
    const hash = deepText(PROPS, props)
    if (hash === component.$state?.hash) return component.$state
    const data = (yield* complete(app.library.newData(registered, props))) as Interface | null
    return { data: data && data.value, hash }
  })
  component.$adopt(registered.value, state as GoComponent['$state'])
}

/** A component that JavaScript or the page has made gets its data before its first build. */
export function firstVersionHooks(app: GoApp, site: Site): Hooks {
  return {
    compute({ instance }) {
      if (this.$state) return
      const { AttrMap } = this as { AttrMap?: object }
      const props = app.crossing.fromJs(PROPS, { ...AttrMap, ...app.core.propsOf(this) }) as GoMap
      giveProps(app, instance, site, this, this.$boxed, props)
    },
  }
}
