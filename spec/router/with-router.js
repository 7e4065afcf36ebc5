import { onTestFinished } from 'vitest'
import { compile, mount } from 'vugu-js'
import { Router } from 'vugu-js/router'

/** Mounts an app that shows `state.text`, a change which only a requested render picks up. */
export async function withRouter(options, url = '/') {
  history.replaceState(null, '', url)
  const state = { text: '' }
  const errors = []
  const view = document.body.appendChild(document.createElement('div'))
  const app = await mount(compile('<p>{{ c.state.text }}</p>'), view, {
    props: { state },
    onError: (error) => errors.push(error),
  })
  const router = new Router(app.eventEnv, options)
  onTestFinished(() => {
    router.stop()
    app.unmount()
    view.remove()
  })
  return { router, state, errors, view, eventEnv: app.eventEnv }
}

/** A promise that the test settles when it chooses. */
export function gate() {
  let open
  const opened = new Promise((resolve) => (open = resolve))
  return { opened, open }
}

export const nextTask = () => new Promise((resolve) => setTimeout(resolve))
