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

export const HOOK_NAMES = ['Init', 'BeforeBuild', 'Compute', 'Rendered', 'Destroy']

/** A hook's keys in a table of methods: without its context, and with it. */
export const selectorsOf = (name: string): string[] => [`${name}()`, `${name}(vugu.${name}Ctx)`]

type Hook = (component: GoComponent, context: HookContext) => unknown

function hookOf(app: GoApp, { methods }: Type, name: string): Hook | undefined {
  if (!app.dialect.hasHooks && name !== 'BeforeBuild') return undefined
  const [bare, full] = selectorsOf(name).map((selector) => methods[selector])
  if (bare) return ({ $go }) => bare($go)
  if (!full) return undefined
  return ({ $go }, { instance, first }) => {
    const { pointer, lock } = app.environments.of(instance.env)
    return full($go, app.library.newContext(pointer, lock, name === 'Rendered', first))
  }
}

/** The library's hooks for those that a type has. */
export function hooksOf(app: GoApp, type: Type, site?: Site): Hooks {
  const [init, beforeBuild, compute, rendered, destroy] = HOOK_NAMES.map((name) =>
    hookOf(app, type, name),
  )

  function* prepare(component: GoComponent, context: HookContext): Coroutine<void> {
    if (component.$swapNeedsInit(false)) yield* complete(init!(component, context))
    yield* complete((beforeBuild ?? compute)?.(component, context))
  }

  /** Nothing waits for these two. */
  const launching = (hook: Hook): Hooks['rendered'] =>
    function (context) {
      app.launch(site, () => hook(this, context))
    }

  return {
    // The library's `init` cannot hold a build up, so Go's is the first part of `compute`.
    init:
      init &&
      function () {
        this.$swapNeedsInit(true)
      },
    compute:
      (init ?? beforeBuild ?? compute) &&
      function (context) {
        app.step(context.instance, site, () => prepare(this, context))
      },
    rendered: rendered && launching(rendered),
    destroy: destroy && launching(destroy),
  }
}
