import { native } from '../../renderer/dom/browser/native.js'
import { RunningApp } from '../app/mount.js'
import { whenAddedAgain, whenRemoved } from './presence.js'
import { showUntilRetried } from './retries.js'

/** On the element, where every copy of the library in the page can see it. */
const HAS_APP = Symbol.for('vugu-js.mounted')

function restart(element: Element): void {
  mountDeclared(element).catch((thrown) => showUntilRetried(thrown, () => restart(element)))
}

/** Runs the app of a `vugu-mount` element, for as long as that is in the page. */
export async function mountDeclared(element: Element & { [HAS_APP]?: boolean }): Promise<void> {
  if (element[HAS_APP]) return
  element[HAS_APP] = true
  // Tags that are declared further down have to be known first.
  await undefined
  const app = new RunningApp(element, { hydrate: native(element).hasAttribute('vugu-hydrate') })
  app.env.isLenient = true
  let hasFailed = false
  whenRemoved(element, () => {
    // A root that starts with `<html>` removes its own target.
    if (hasFailed || app.ownsPage) return
    app.unmount()
    element[HAS_APP] = false
    whenAddedAgain(element, restart)
  })
  try {
    await app.start(native(element).getAttribute('vugu-mount') || 'root.vugu')
  } catch (thrown) {
    hasFailed = true
    element[HAS_APP] = false
    throw thrown
  }
}
