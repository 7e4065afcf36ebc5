import type { BuildEnv } from '../../../../3-run/components/build-env.js'
import type { BuildResults } from '../../../../3-run/components/build-out.js'
import type { EventLock } from '../../../components/4-run/event-lock.js'
import type { GoApp } from '../../../components/4-run/go-app.js'
import type { Renderer } from '../../../components/4-run/renderer.js'
import type { Coroutine } from '../../../runtime/coroutines.js'
import { currentScheduler } from '../../../runtime/goroutines.js'
import type { Interface } from '../../../runtime/interfaces.js'
import { fingerprint } from '../../../runtime/maps.js'
import { FatalError } from '../../../runtime/panics.js'
import { fromUnicode, toUnicode } from '../../../runtime/strings.js'

export { default } from './bridge.go'

function app(): GoApp {
  const { app } = currentScheduler()
  if (app) return app as GoApp
  throw new FatalError("Vugu's components run in a page, through load, or by the command line")
}

export const NewBuildEnv = ({ value }: Interface): BuildEnv => app().environments.create(value)

export function* RunBuild(env: BuildEnv, root: Interface | null): Coroutine<BuildResults> {
  return yield* app().environments.runBuild(env, root)
}

export const Cached = (env: BuildEnv, { type, value }: Interface): Interface | null =>
  env.cachedComponent<Interface>({ id: fingerprint(type, value) })

export const Use = (env: BuildEnv, { type, value }: Interface, component: Interface): void =>
  env.useComponent({ id: fingerprint(type, value) }, component)

export const NewRenderer = (keepsBox: boolean): Renderer => app().newRenderer(keepsBox)
export const LockOf = ({ lock }: Renderer): EventLock => lock

export function* Render(renderer: Renderer, results: BuildResults, selector: string): Coroutine {
  return yield* renderer.render(results, toUnicode(selector))
}

export function* EventWait(renderer: Renderer, selector: string): Coroutine<boolean> {
  return yield* renderer.eventWait(toUnicode(selector))
}

export const StaticHTML = (results: BuildResults): string =>
  fromUnicode(new (app().core.StaticRenderer)().render(results).replace(/^<!doctype html>/, ''))

export const NewLock = (): EventLock => app().newLock()

export function* lock(lock: EventLock, writes: boolean): Coroutine {
  return yield* lock.take(writes ? 'write' : 'read')
}

export const unlock = (lock: EventLock, writes: boolean): void =>
  lock.release(writes ? 'write' : 'read')

export const requestRender = (lock: EventLock): void => lock.requestRender()

export const InstanceFor = (known: object | null, type: Interface, data: Interface): object =>
  app().classes.instanceFor(known, type, data)

export const HasDocument = (): boolean => 'document' in globalThis
