import { faultFrom } from '../../errors/vugu-error.js'
import { fillHoles } from '../markup/fragment.js'
import type { Scope } from '../markup/scope.js'
import { computeHash } from '../tracking/compute-hash.js'
import { latest, templateOf, type ComponentClass } from './component-class.js'
import type { Placement } from './inputs.js'
import { Instance } from './instance.js'

function create(placement: Placement, source: object, host: Instance): Instance {
  let instance
  try {
    instance = new Instance(host.env, host, source)
  } catch (thrown) {
    const site = templateOf((source as ComponentClass).prototype)?.site
    throw faultFrom(thrown, 'script-threw', site ?? placement.site)
  }
  instance.inputs = placement.createInputs(placement, instance)
  return instance
}

/**
 * Puts a component at its tag: the instance that stood there, if it still fits, or a new one.
 * `given` is a class or an object. The component itself is built after its parent.
 */
export function place(
  placement: Placement,
  given: object,
  outer: Scope,
  previous: unknown,
): Instance {
  const { host } = outer
  const source = typeof given === 'function' ? latest(given as ComponentClass) : given
  const old =
    previous instanceof Instance && previous.inputs?.placement === placement ? previous : undefined
  const instance = old?.source === source && !old.isOutdated ? old : create(placement, source, host)
  if (instance !== old) {
    const isNewVersion =
      placement.isRegistered || old?.source === source || old?.latestSource === source
    instance.predecessor = old && isNewVersion ? old : host.predecessor?.takeChild(source)
  }

  const inputs = instance.inputs!
  const { component } = instance
  inputs.scope = placement.hasVariable ? outer.with([component], inputs.scope) : outer
  placement.assign?.(instance, inputs.scope, instance !== old)
  inputs.proposed = fillHoles(placement.holes, inputs.scope, inputs.values)

  if (instance.hooks.newData) {
    const hash = computeHash(inputs.props(inputs.proposed))
    if ((inputs.hash ??= hash) !== hash) return place(placement, source, outer, undefined)
  }
  return host.adopt(instance)
}
