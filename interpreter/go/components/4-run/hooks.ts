import type { HookContext } from '../../../3-run/components/hook-context.js'
import type { Site } from '../../../errors/source-file.js'
import { complete, type Coroutine } from '../../runtime/coroutines.js'
import type { Type } from '../../runtime/types.js'
import type { GoApp } from './go-app.js'
import type { GoComponent } from './go-component.js'

export type Hooks = Partial<
  Record<
    'init' | 'compute' | 'rendered' | 'destroy',
    (this: GoComponent, context: HookContext) => void
  >
>

/** The library's hooks for those that a type has. */
export function hooksOf(app: GoApp, type: Type, ownSite?: Site): Hooks {
  const { library, environments } = app
  const has = (name: string): unknown =>
    (app.dialect.hasHooks || name === 'BeforeBuild') && library.hasHook({ type, value: null }, name)
  function call(component: GoComponent, { instance, first }: HookContext, name: string): unknown {
    const { pointer, lock } = environments.of(instance.env)
    return library.callHook(pointer, lock, component.$boxed, name, first)
  }

  const compute = ['BeforeBuild', 'Compute'].find(has)
  function* prepare(component: GoComponent, context: HookContext): Coroutine<void> {
    if (component.$swapNeedsInit(false)) yield* complete(call(component, context, 'Init'))
    if (compute) yield* complete(call(component, context, compute))
  }

  const hooks: Hooks = {}
  // The library's `init` cannot hold a build up, so Go's is the first part of `compute`.
  if (has('Init'))
    hooks.init = function () {
      this.$swapNeedsInit(true)
    }
  if (hooks.init || compute) {
    hooks.compute = function (context) {
      app.step(context.instance, ownSite, () => prepare(this, context))
    }
  }
  for (const [hook, name] of [
    ['rendered', 'Rendered'],
    ['destroy', 'Destroy'],
  ] as const) {
    if (!has(name)) continue
    hooks[hook] = function (context) {
      try {
        app.launch(ownSite, () => call(this, context, name))
      } catch (thrown) {
        throw app.explain(thrown, ownSite)
      }
    }
  }
  return hooks
}
