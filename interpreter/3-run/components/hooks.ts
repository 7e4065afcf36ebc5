import { methodOf, type Method } from '../../vugu-spellings.js'
import { HookContext } from './hook-context.js'
import type { Instance } from './instance.js'
import { isPromise } from './user-call.js'

export type Hooks = Partial<
  Record<'init' | 'compute' | 'rendered' | 'destroy' | 'newData' | 'modCheck', Method>
>

const NO_HOOKS: Hooks = {}

export function findHooks(component: object): Hooks {
  const init = methodOf(component, 'init')
  const compute = methodOf(component, 'compute') ?? methodOf(component, 'beforeBuild')
  const rendered = methodOf(component, 'rendered')
  const destroy = methodOf(component, 'destroy')
  const newData = methodOf(component, 'newData')
  const modCheck = methodOf(component, 'modCheck')
  const hasAny = init || compute || rendered || destroy || newData || modCheck
  return hasAny ? { init, compute, rendered, destroy, newData, modCheck } : NO_HOOKS
}

/** Calls a hook, if the component has it, and returns its result. */
export function callHook(instance: Instance, name: 'init' | 'rendered' | 'destroy'): unknown {
  const hook = instance.hooks[name]
  if (!hook) return
  return instance.guard(
    () => hook.call(instance.component, new HookContext(instance, name === 'rendered')),
    (thrown) => instance.explain(thrown),
    name === 'rendered',
  )
}

/** Calls `compute`. Unlike the other hooks it is part of the build, and so throws what it throws. */
export function callCompute(instance: Instance): void {
  const result = instance.hooks.compute!.call(instance.component, new HookContext(instance, true))
  if (isPromise(result)) instance.env.onAsyncCompute(instance, result)
  instance.guard(
    () => result,
    (thrown) => instance.explain(thrown),
    true,
  )
}
