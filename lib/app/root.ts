import type { BuildEnv } from '../../interpreter/3-run/components/build-env.js'
import {
  isBuilder,
  isComponentClass,
  templateOf,
  type ComponentClass,
} from '../../interpreter/3-run/components/component-class.js'
import { applyProps } from '../../interpreter/3-run/components/fields.js'
import { faultFrom } from '../../interpreter/errors/vugu-error.js'
import { classOf } from '../loading/load.js'
import { tagsLoaded } from '../loading/registry.js'

export function construct(type: ComponentClass): object {
  try {
    return new type()
  } catch (thrown) {
    throw faultFrom(thrown, 'script-threw', templateOf(type.prototype)?.site)
  }
}

export interface Root {
  readonly component: object
  /** Whether the library constructed it, so that no user's code depends on its identity. */
  readonly isOwn: boolean
}

/** Loads the root of an app, runs its `vuguSetup`, and gives it its props. */
export async function prepareRoot(
  source: unknown,
  env: BuildEnv,
  props?: Record<string, unknown>,
): Promise<Root> {
  let given = isBuilder(source) ? source : undefined
  const type = (given?.constructor ?? (await classOf(source))) as ComponentClass
  await tagsLoaded(type)

  const template = templateOf(given ?? type.prototype)
  env.scheduler.rootSite = template?.site
  if (typeof template?.setup === 'function') {
    try {
      const result: unknown = await template.setup(env, env.eventEnv)
      if (isComponentClass(result)) given ??= construct(result)
      else if (isBuilder(result)) given ??= result
    } catch (thrown) {
      throw faultFrom(thrown, 'script-threw', template.site)
    }
  }
  const component = given ?? construct(type)
  if (component.constructor !== type) await tagsLoaded(component.constructor as ComponentClass)
  applyProps(component, props)
  return { component, isOwn: !given }
}
