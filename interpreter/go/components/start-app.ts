// Translates a program with components, and starts it.
import type { BuildEnv } from '../../3-run/components/build-env.js'
import type { Template } from '../../3-run/components/template.js'
import type { Package } from '../2-check/types/entities.js'
import type { Export } from '../3-emit/emit.js'
import { mainOf } from '../loading/load.js'
import type { Type } from '../runtime/types.js'
import { translate } from '../translate.js'
import type { GoProgram } from './2-check/go-program.js'
import { exportFunction, exportLibrary, exportType } from './3-emit/library.js'
import { exportPieces } from './3-emit/pieces.js'
import type { GoApp } from './4-run/go-app.js'
import type { GoComponent } from './4-run/go-component.js'
import type { LoadedApp } from './load-app.js'

/** For each `SaveHandler` that has a `SaveFunc`, both. */
function exportEventTypes({ crossing }: GoApp, { members }: Package): Export[] {
  return [...members].flatMap(([name, handler]) => {
    const func = name.endsWith('Handler') && members.get(name.replace(/Handler$/, 'Func'))
    if (!func || func.kind !== 'type' || handler.kind !== 'type') return []
    if ([func, handler].some(({ type }) => type.kind === 'named' && type.typeParameters.length))
      return []
    let handlerType: Type
    return [
      exportType(handler.type, (type) => (handlerType = type)),
      exportType(func.type, (type) => crossing.funcTypes.set(handlerType, type)),
    ]
  })
}

/** A component that JavaScript makes a root runs the `vuguSetup` of its package. */
function exportSetup(app: GoApp, template: Template<GoProgram>): Export[] {
  const { top, file } = template.code.unit
  const declared = top.scope.owner.members.get('vuguSetup')
  if (declared?.kind !== 'function' || declared.type.parameters.length !== 2) return []
  const [result] = declared.type.results
  const isConcrete = result?.type.kind === 'pointer'
  let resultType: Type | undefined
  return [
    ...(isConcrete ? [exportType(result.type, (type) => (resultType = type))] : []),
    exportFunction(declared, (setup) => {
      template.setup = async (env: BuildEnv) => {
        const wanted = new template.type() as GoComponent
        try {
          return await app.task(() =>
            app.environments.setUp(env, setup, resultType, wanted, file.typeName === 'Root'),
          )
        } catch (thrown) {
          throw app.explain(thrown, declared.site)
        }
      }
    }),
  ]
}

function exportsOf({ shared, templates, units }: LoadedApp): Export[] {
  const { app } = shared
  const own = units.filter(({ isLibrary }) => !isLibrary).map((unit) => unit.package)
  return [
    ...exportLibrary(shared, own),
    ...own.flatMap((each) => exportEventTypes(app, each)),
    ...templates.flatMap((template) => [
      ...exportPieces(template.code.unit),
      exportType(template.code.unit.type, (type) => app.classes.define(type, template)),
      ...exportSetup(app, template),
    ]),
  ]
}

/**
 * Settles when the packages are initialized or, if it runs `main`, when that has been started.
 * @param survivesPanics Whether one that is not in `main` is reported, and the app goes on.
 */
export async function startApp(
  loaded: LoadedApp,
  { runsMain, survivesPanics }: { runsMain: boolean; survivesPanics: boolean },
): Promise<GoApp> {
  const { app } = loaded.shared
  const main = runsMain ? mainOf(loaded.first) : undefined
  const site = main?.site ?? loaded.first.files[1].source.at(0)
  const needsJson =
    app.crossing.needsJson ||
    (!runsMain && loaded.templates.some(({ code }) => code.unit.takesJson))
  const json = needsJson && app.crossing.loadJson()
  const translating = translate(loaded.units, { site, main, exports: exportsOf(loaded) }, app.host)
  const [{ scheduler, start }] = await Promise.all([translating, json])
  app.runOn(scheduler, survivesPanics)
  for (const template of loaded.templates) app.core.enlist(template)
  if (main) void scheduler.runMain(start)
  else {
    try {
      await app.task(start)
    } catch (thrown) {
      throw app.explain(thrown, site)
    }
  }
  return app
}
