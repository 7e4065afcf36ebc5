import { register } from 'node:module'
import { pathToFileURL } from 'node:url'

/** Lets an app's files import the running library, by the names that they use in a page. */
export function answerLibraryImports(): void {
  const [library, router] = ['node.js', 'router.js'].map((name) => new URL(name, import.meta.url))
  const urls = {
    '/vugu.js': library,
    'vugu-js': library,
    '/router.js': router,
    'vugu-js/router': router,
    // A component's imports come here as URLs.
    [pathToFileURL('/vugu.js').href]: library,
    [pathToFileURL('/router.js').href]: router,
  }
  // Node runs such a hook on a thread of its own, so it has to be a module.
  const hook = `const urls = new Map(${JSON.stringify(Object.entries(urls))})
    export const resolve = (name, context, next) => next(urls.get(name) ?? name, context)`
  register(`data:text/javascript,${encodeURIComponent(hook)}`)
}
