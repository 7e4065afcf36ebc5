import { fault } from '../../errors/vugu-error.js'
import { cached } from '../../vdom/cached.js'
import type { Asset, Content } from '../../vdom/content.js'
import { fromVGNodes, type Adopter } from '../../vdom/from-vgnodes.js'
import { openAssets } from '../../vdom/open.js'
import { VGNode } from '../../vdom/vgnode.js'
import { capitalize, fieldOf, inBothSpellings, methodOf } from '../../vugu-spellings.js'
import { addEventHelpers } from '../markup/dom-event.js'
import { scopeOf } from '../markup/fragment.js'
import type { BuildIn } from './build-env.js'
import { TemplateBuildOut, type BuildOut } from './build-out.js'
import { isComponent, templateOf } from './component-class.js'
import { Instance } from './instance.js'

function adopterFor(host: Instance): Adopter {
  const spares = new Map<object, Instance[]>()
  for (const child of host.children.toReversed()) {
    if (child.placedIn === host.env.passNumber) continue
    cached(spares, child.source, () => []).push(child)
  }

  return {
    outlet(component, origin) {
      if (origin instanceof Instance && origin.parent === host && !origin.isDestroyed) {
        return origin.placedIn === host.env.passNumber ? origin : host.adopt(origin)
      }
      if (!isComponent(component)) {
        throw fault('not-a-component', host.site, 'The component of a VGNode')
      }
      return host.adopt(spares.get(component)?.pop() ?? new Instance(host.env, host, component))
    },
    listener: ({ eventType, func, capture, passive }) => ({
      type: eventType,
      capture,
      passive,
      handleEvent(event) {
        if (host.env.scheduler.events?.ignores(event)) return
        host.handle(
          () => func(addEventHelpers(event, host)),
          (thrown) => host.explain(thrown, 'handler-threw'),
          event,
        )
      },
    }),
  }
}

/** Calls a component's own `build` method, and brings the result into the compact form. */
export function buildByHand(host: Instance): [Content, Asset[]] {
  const { component, env } = host
  const result =
    methodOf(component, 'build')!.call(component, inBothSpellings('buildEnv', env)) ?? []
  const isNodes = typeof result !== 'object' || !('out' in result || capitalize('out') in result)
  const built = (isNodes ? { out: result } : result) as object

  const adopter = adopterFor(host)
  const adopt = (given: unknown): Content => {
    const nodes = [given ?? []].flat()
    if (nodes.every((node) => node instanceof VGNode)) return fromVGNodes(nodes, adopter)
    throw new TypeError('build() must return VGNodes, { out: [VGNodes] } or null')
  }
  const untouched = built instanceof TemplateBuildOut ? built.untouched : undefined
  return [
    untouched ?? adopt(fieldOf(built, 'out')),
    ['css', 'js'].flatMap((name) => openAssets(adopt(fieldOf(built, name)))),
  ]
}

/** The `build` method of a class from a `.vugu` file, for hand-written code to call. */
export function buildTemplate(this: object, { buildEnv }: BuildIn): BuildOut {
  const template = templateOf(this)!
  const host = buildEnv.building ?? new Instance(buildEnv, undefined, this)
  let { scope } = host
  const content = host.memory.expand(this, (previous) => {
    if (host.component !== this) {
      scope = scopeOf(previous) ?? new Instance(buildEnv, host, this).scope.hostedBy(host)
    }
    return template.markup.build(scope, previous)
  })
  return new TemplateBuildOut(content, template.buildAssets(scope))
}

/** Whether a component's markup is all there is to its build, because no subclass overrides that. */
export function buildsFromTemplate({ component, template }: Instance): boolean {
  if (!template) return false
  const prototype = Object.getPrototypeOf(component)
  const own = template.type.prototype
  return (
    prototype === own ||
    ['build', capitalize('build')].every((name) => prototype[name] === own[name])
  )
}
