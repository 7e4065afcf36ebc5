import type { ComponentClass } from '../../interpreter/3-run/components/component-class.js'
import { fault, warn } from '../../interpreter/errors/vugu-error.js'
import { STANDARD_ELEMENTS } from '../../interpreter/vdom/html-names.js'
import { libraryDocument } from '../../renderer/dom/browser/native.js'
import { liveEnvs } from '../app/js-renderer.js'
import { classOf, type Source } from '../loading/load.js'
import { registry } from '../loading/registry.js'
import { defineElement, elementsStarted, startWaitingElements } from './custom-element.js'
import { takeFailures } from './retries.js'

/**
 * Makes a component usable by tag: in templates and, if the tag has a hyphen, in the page.
 * Registering a tag again replaces the component wherever it is shown.
 *
 * @example
 * register('my-line', './my-line.vugu')
 */
export async function register<Component extends object = Record<string, unknown>>(
  tag: string,
  source: Source<Component>,
): Promise<ComponentClass<Component>> {
  const name = String(tag).toLowerCase()
  const loading = classOf(source)
  if (
    !/^\p{L}[\p{L}\p{N}_.-]*$/u.test(name) ||
    STANDARD_ELEMENTS.has(name) ||
    name.startsWith('vg-')
  ) {
    loading.catch(() => {})
    throw fault('bad-tag', undefined, tag)
  }

  const registration = registry.get(name) ?? {}
  registration.type ??= null
  const settled = loading.then(
    (type) => {
      // Of two sources for one tag, the later wins, whichever loads first.
      if (registration.loading === settled || !registration.type) registration.type = type
    },
    () => {
      if (registration.loading === settled) registration.type ??= undefined
    },
  )
  registry.set(name, Object.assign(registration, { loading: settled }))
  await settled

  // Also after a failure, which makes the tag an ordinary element again.
  const renders = [...liveEnvs]
    .filter((env) => env.uses(name))
    .map((env) => {
      env.refresh()
      return env.scheduler.isBlocked ? undefined : env.scheduler.whenRendered()
    })
  let type
  try {
    type = await loading
    defineElement(name)
  } finally {
    startWaitingElements()
  }
  for (const { retry } of takeFailures(name)) retry()
  await Promise.all([...renders, elementsStarted(name)])
  // Those in templates have been replaced by now, so any that is left is the page's own.
  if (!name.includes('-') && libraryDocument()?.getElementsByTagName(name).length) {
    warn('needs-hyphen', undefined, name)
  }
  return type as ComponentClass<Component>
}
