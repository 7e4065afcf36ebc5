// @vitest-environment jsdom
import { describe, expect, test } from 'vitest'
import { Router } from 'vugu-js/router'
import { withRouter } from './with-router.js'

async function matchOf(method, pattern, path) {
  const { router } = await withRouter()
  let found
  router[method](pattern, (match) => (found = match))
  await router.navigate(path)
  return found
}

describe('patterns', () => {
  test.each([
    ['/', '/', {}],
    ['/users', '/users/', {}],
    ['/users', '/USERS', {}],
    ['/users/:id', '/users/7', { id: '7' }],
    ['/users/:id/posts/:post', '/users/7/posts/hello', { id: '7', post: 'hello' }],
    ['/users/:id?', '/users', {}],
    ['/files/*', '/files/a/b.txt', { '*': 'a/b.txt' }],
    ['/c++/(v1.0)', '/c++/(v1.0)', {}],
    ['/кошки/:name', '/кошки/Мурка', { name: 'Мурка' }],
    ['/two words', '/two%20words', {}],
    ['/tag/:tag', '/tag/a%2Fb%3Fc%23d%20e', { tag: 'a/b?c#d e' }],
    ['/tag/:tag', '/tag/%252F', { tag: '%2F' }],
    ['/tag/:tag', '/tag/100%', { tag: '100%' }],
    ['/tag/:tag', '/tag/%E0%A4', { tag: '%E0%A4' }],
  ])('%s matches %s', async (pattern, path, params) => {
    expect((await matchOf('addRouteExact', pattern, path)).params).toEqual(params)
  })

  test.each([
    ['addRouteExact', '/users', '/users/7'],
    ['addRouteExact', '/users/:id', '/users'],
    ['addRouteExact', '/v1.0', '/v1x0'],
    ['addRoute', '/users', '/users-old'],
  ])('%s(%s) does not match %s', async (method, pattern, path) => {
    expect(await matchOf(method, pattern, path)).toBeUndefined()
  })

  test('a prefix route matches the paths below it, and says whether it matched all', async () => {
    expect(await matchOf('addRoute', '/users/:id', '/users/7/posts')).toMatchObject({
      path: '/users/7/posts',
      params: { id: '7' },
      exact: false,
    })
    expect((await matchOf('addRoute', '/users/:id', '/users/7')).exact).toBe(true)
  })
})

describe('which handlers run', () => {
  test.each([
    ['/', ['all']],
    ['/docs/intro', ['all', 'docs', 'intro']],
    ['/docs/other', ['all', 'docs']],
    ['/nowhere', ['all', 'not found']],
  ])('%s runs %j', async (path, expected) => {
    const { router } = await withRouter()
    const calls = []
    router.setNotFound(() => calls.push('not found'))
    router.addRoute('/', () => calls.push('all'))
    router.addRoute('/docs', () => calls.push('docs'))
    router.addRouteExact('/docs/intro', () => calls.push('intro'))
    await router.navigate(path)
    expect(calls).toEqual(expected)
  })

  test('a URL outside the prefix is not found', async () => {
    const { router, view, state } = await withRouter({ pathPrefix: '/shop' }, '/shopping')
    router.addRoute('/', () => (state.text += 'route'))
    router.setNotFound(({ path }) => (state.text += `no ${path}`))
    await router.start()
    expect(view.textContent).toBe('no /shopping')
  })
})

describe('URLs', () => {
  test.each([
    [{}, '/a?x=1'],
    [{ pathPrefix: '/shop' }, '/shop/a?x=1'],
    [{ pathPrefix: 'shop/' }, '/shop/a?x=1'],
    [{ useFragment: true }, '#/a?x=1'],
    [{ useFragment: true, pathPrefix: '/shop' }, '#/shop/a?x=1'],
  ])('with %j, a path is written as %s', async (options, href) => {
    const { router } = await withRouter(options)
    await router.start()
    await router.navigate('/a', { x: 1 })
    expect(router.href('/a', { x: 1 })).toBe(href)
    expect(location.href).toBe(new URL(href, location.origin).href)
    expect(router.path).toBe('/a')
  })

  test.each([
    [{ q: 'a b&c', tag: ['x', 'y'], page: 0, none: null }, '/?q=a+b%26c&tag=x&tag=y&page=0'],
    [new URLSearchParams('a=1&a=2'), '/?a=1&a=2'],
    ['?a=1', '/?a=1'],
    [null, '/'],
  ])('the query %j gives %s', async (query, href) => {
    const { router } = await withRouter()
    expect(router.href('/', query)).toBe(href)
  })

  test('handlers get the query of the path together with the one given', async () => {
    const { router, state, view } = await withRouter()
    router.addRouteExact('/find', ({ query }) => (state.text = query.getAll('q').join()))
    await router.navigate('/find?q=a#top', { q: 'é' })
    expect(view.textContent).toBe('a,é')
  })

  test.each(['//other.test/x', '\\\\other.test', '/../../x', 'javascript:x', '/.//other.test'])(
    'the path %s stays inside the app',
    async (path) => {
      const { router } = await withRouter({ pathPrefix: '/shop' })
      const { router: bare } = await withRouter()
      expect(new URL(router.href(path), 'http://app.test').href).toMatch('http://app.test/shop/')
      expect(new URL(bare.href(path), 'http://app.test').host).toBe('app.test')
    },
  )

  test('a URL given to start leaves the page alone', async () => {
    const { router, state, view } = await withRouter({}, '/here')
    router.addRoute('/', ({ path }) => (state.text += path))
    await router.start('/there')
    await router.navigate('/further')
    expect([view.textContent, location.pathname]).toEqual(['/there/further', '/here'])
  })
})

test('a router without an eventEnv says where to get one', () => {
  expect(() => new Router({ useFragment: true })).toThrow(/needs the eventEnv, from vuguSetup/)
})
