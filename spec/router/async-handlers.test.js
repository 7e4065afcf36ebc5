// @vitest-environment jsdom
import { expect, test } from 'vitest'
import { VuguError } from 'vugu-js'
import { gate, nextTask, withRouter } from './with-router.js'

test('the page renders when an async handler begins, and again when it ends', async () => {
  const { router, state, view } = await withRouter()
  const data = gate()
  router.addRouteExact('/slow', async () => {
    state.text = 'loading'
    state.text = await data.opened
  })
  const navigating = router.navigate('/slow')
  await nextTask()
  expect(view.textContent).toBe('loading')
  data.open('loaded')
  await navigating
  expect(view.textContent).toBe('loaded')
})

test('a later navigation aborts the signal, and does not wait for the slow handler', async () => {
  const { router, state, view } = await withRouter()
  const data = gate()
  let fastCalls = 0
  router.addRouteExact('/slow', async ({ signal }) => {
    await data.opened
    if (!signal.aborted) state.text = 'slow'
  })
  router.addRouteExact('/fast', () => (state.text = `fast ${++fastCalls}`))
  await Promise.all([router.navigate('/slow'), router.navigate('/fast')])
  data.open()
  await nextTask()
  expect(view.textContent).toBe('fast 1')
})

test('a slow handler that ignores its signal does not get the last word', async () => {
  const { router, state, view } = await withRouter()
  const data = gate()
  router.addRouteExact('/slow', async () => (state.text = await data.opened))
  router.addRouteExact('/fast', async () => (state.text = await 'fast'))
  router.navigate('/slow')
  await router.navigate('/fast')
  data.open('slow')
  await nextTask()
  expect(view.textContent).toBe('fast')
})

test('an async guard can redirect before the handlers after it run', async () => {
  const { router, state, view } = await withRouter({}, '/admin/users')
  router.addRoute('/admin', async ({ signal }) => {
    await nextTask()
    if (!signal.aborted) await router.navigate('/login', null, { replace: true })
  })
  router.addRouteExact('/admin/users', () => (state.text += 'secret'))
  router.addRouteExact('/login', () => (state.text += 'login'))
  const entries = history.length
  await router.start()
  await nextTask()
  expect([view.textContent, location.pathname, history.length]).toEqual([
    'login',
    '/login',
    entries,
  ])
})

test.each([
  ['throws', () => JSON.parse('{')],
  ['rejects', async () => JSON.parse('{')],
])('a handler that %s is reported, and the router goes on', async (_, handler) => {
  const { router, state, view, errors } = await withRouter()
  router.addRouteExact('/broken', handler)
  router.addRouteExact('/fine', () => (state.text = 'fine'))
  await router.navigate('/broken')
  await router.navigate('/fine')
  expect(errors).toEqual([expect.any(VuguError)])
  expect(errors[0].message).toMatch('SyntaxError')
  expect(view.textContent).toBe('fine')
})

test('routes that redirect to each other end in an error that says so', async () => {
  const { router, errors } = await withRouter()
  router.addRouteExact('/a', async () => router.navigate(await '/b'))
  router.addRouteExact('/b', () => router.navigate('/a'))
  await router.navigate('/a')
  expect(errors.map(({ message }) => message)).toEqual([
    expect.stringMatching(/redirects in a row/),
  ])
})

test('stopping abandons a navigation quietly', async () => {
  const { router, errors } = await withRouter()
  let reason
  router.addRouteExact('/slow', async ({ signal }) => {
    await nextTask()
    reason = signal.reason
    signal.throwIfAborted()
  })
  const navigating = router.navigate('/slow')
  router.stop()
  await navigating
  await nextTask()
  expect([reason.name, errors]).toEqual(['AbortError', []])
})

test('navigate settles while its caller holds the lock', async () => {
  const { router, state, view, eventEnv } = await withRouter()
  router.addRouteExact('/next', () => (state.text = 'next'))
  await router.start()
  eventEnv.lock()
  await router.navigate('/next')
  expect(view.textContent).toBe('')
  eventEnv.unlockRender()
  await expect.poll(() => view.textContent).toBe('next')
})

test('the target of a guard that returns its redirect runs once', async () => {
  const { router } = await withRouter()
  let visits = 0
  router.addRoute('/admin', () => router.navigate('/login', null, { replace: true }))
  router.addRoute('/login', () => void visits++)
  await router.navigate('/admin')
  await nextTask()
  expect([router.path, visits]).toEqual(['/login', 1])
})
