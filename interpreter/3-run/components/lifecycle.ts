import { dataFields } from '../tracking/contents.js'
import { ModTracker } from '../tracking/mod-tracker.js'
import { propsOf } from './fields.js'
import { callHook } from './hooks.js'
import type { Instance } from './instance.js'
import { isPromise } from './user-call.js'

/** Brings an instance to life, once it has its inputs and its wiring. */
export function start(instance: Instance): void {
  const { component, env, state } = instance
  const { newData, modCheck } = instance.hooks
  if (newData)
    instance.data = newData.call(component, instance.inputs?.props() ?? propsOf(component))
  if (dataFields(component) ?? modCheck) instance.tracker = new ModTracker()

  instance.isStarted = true
  state.addPlace(instance)
  if (state.places.length === 1) {
    const result = callHook(instance, 'init')
    if (isPromise(result)) env.startedInits?.push(result)
  } else {
    const [first] = state.places
    instance.hasRendered = first.hasRendered
    instance.holdsEventEnv = first.holdsEventEnv
    instance.life = first.life
  }
}

/** Ends the life of an instance and of all below it, children first. */
export function destroy(instance: Instance): void {
  if (instance.isDestroyed) return
  instance.isDestroyed = true
  for (const child of instance.children) destroy(child)
  if (instance.fault) instance.env.scheduler.onRecover?.(instance.fault)
  if (instance.isStarted) {
    instance.state.removePlace(instance)
    if (!instance.places.length) {
      instance.life?.end()
      callHook(instance, 'destroy')
    }
  }
  instance.computeReads?.stop()
  instance.markupReads?.stop()
  instance.inputs?.release(instance)
  instance.view = undefined
}
