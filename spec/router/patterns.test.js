// @vitest-environment jsdom
import { describe, expect, test } from 'vitest'
import { compile, mount } from 'vugu-js'
import { expectConsole } from '../support/console.js'
import { withRouter } from './with-router.js'

async function paramsOf(pattern, path, method = 'addRouteExact') {
  const { router } = await withRouter()
  let params
  router[method](pattern, (match) => (params = match.params))
  await router.navigate(path)
  return params
}

describe('parameters', () => {
  test.each([
    ['/:name.(png|jpg)/:size', '/heron.jpg/large', { name: 'heron', size: 'large' }],
    ['/:name.(jpe?g)', '/heron.jpg', { name: 'heron' }],
    ['/:word(\\p{L}+)', '/süß', { word: 'süß' }],
    ['/:name.(?:png|jpg)', '/heron.jpg', { name: 'heron' }],
    ['/:name.:ext', '/heron.jpg', { name: 'heron', ext: 'jpg' }],
    ['/:name.:ext', '/heron.v2.jpg', { name: 'heron.v2', ext: 'jpg' }],
    ['/:name.:ext?', '/heron', { name: 'heron' }],
    ['/:name.:ext(png|jpg)?', '/heron.png', { name: 'heron', ext: 'png' }],
    ['/:name.*', '/heron.jpg', { name: 'heron', '*': 'jpg' }],
    ['/:from-:to', '/york-leeds', { from: 'york', to: 'leeds' }],
    ['/:from_:to', '/york_leeds', { from: 'york', to: 'leeds' }],
    ['/:name@:version', '/lit@3', { name: 'lit', version: '3' }],
    ['/*.pdf', '/plans/a.pdf', { '*': 'plans/a' }],
    ['/*-draft', '/plan-draft', { '*': 'plan' }],
    ['/:id(\\d+)', '/42', { id: '42' }],
    ['/:id(^\\d+$)', '/42', { id: '42' }],
    ['/:id((a|b)+)/:tab', '/abba/posts', { id: 'abba', tab: 'posts' }],
    ['/:id([^/)]+)/edit', '/7/edit', { id: '7' }],
    ['/:w(\\d+)x:h(\\d+)', '/80x24', { w: '80', h: '24' }],
    ['/:lang(en|fr)?/about', '/about', {}],
    ['/:lang(en|fr)?/about', '/fr/about', { lang: 'fr' }],
    ['/:user(@.+)', '/@ann', { user: '@ann' }],
    ['/docs/:path+', '/docs/a/b/', { path: 'a/b' }],
    ['/docs/:path*', '/docs', {}],
    ['/:all(.*)*', '/a/b', { all: 'a/b' }],
    ['/:user-id', '/7', { 'user-id': '7' }],
    ['/:имя', '/7', { имя: '7' }],
    ['/:title.mp4', '/a.b.mp4', { title: 'a.b' }],
    ['/:title.mp[34]', '/a.mp3', { title: 'a' }],
    ['/:title.\\w+', '/a.mp3', { title: 'a' }],
    ['/:title..+', '/a.mp3', { title: 'a' }],
    ['/:title.png|jpg', '/a.jpg', { title: 'a' }],
    ['/:title?.png', '/.png', {}],
    ['/files/*?', '/files', {}],
    ['/files/**', '/files/a/b', { '*': 'a/b' }],
    ['/files/*rest', '/files/a/b', { '*': 'a/b' }],
    ['*', '/a/b', { '*': 'a/b' }],
    ['users/:id/', '/users/7', { id: '7' }],
    ['/wiki/Special:Search', '/wiki/Special:Search', {}],
  ])('%s matches %s', async (pattern, path, params) => {
    expect(await paramsOf(pattern, path)).toEqual(params)
  })

  test.each([
    ['/*.pdf', '/a.txt'],
    ['/:id(\\d+)', '/new'],
    ['/:id(a|b)', '/ab'],
    ['/:name.:ext', '/heron'],
    ['/:name.tar.gz', '/a.tarxgz'],
    ['/:name.(png|jpg)', '/heron.gif'],
    ['/docs/:path+', '/docs'],
    ['/a/b', '/a%2Fb'],
    ['/a%2Fb', '/a/b'],
    ['/%3Aid', '/7'],
    ['/a//b', '/a'],
  ])('%s does not match %s', async (pattern, path) => {
    expect(await paramsOf(pattern, path)).toBeUndefined()
  })

  test('a prefix route ends at a slash, whatever its last segment', async () => {
    expect(await paramsOf('/:id(\\d+)', '/42/posts', 'addRoute')).toEqual({ id: '42' })
    expect(await paramsOf('/:id(\\d+)', '/42nd', 'addRoute')).toBeUndefined()
  })
})

const SPELLINGS = [
  ['/café', '/caf%C3%A9', '/caf%c3%a9', '/cafe\u0301', '/cafe%CC%81', '/%63af%C3%A9'],
  ['/two words', '/two%20words'],
  ['/100%', '/100%25'],
  ['/a%2Fb', '/a%2fb'],
  ['/c++', '/c%2B%2b'],
  ['/~a|b^[c]', '/%7Ea%7Cb%5E%5Bc%5D'],
  ['/🫖', '/%F0%9F%AB%96'],
  ['/%E0%A4', '/%e0%a4'],
].flatMap((group) => group.flatMap((one) => group.map((other) => [one, other])))

describe('spelling', () => {
  test.each([
    ...SPELLINGS,
    ['/why?', '/why%3F'],
    ['/c#', '/c%23'],
    ['/%3Aid', '/:id'],
    ['/%2A', '/*'],
  ])('the pattern %s matches %s', async (pattern, path) => {
    expect(await paramsOf(pattern, path)).toEqual({})
  })

  test.each([
    ['/:name.caf%C3%A9', '/a.café', { name: 'a' }],
    ['/:drink(caf%C3%A9|tea)', '/cafe\u0301', { drink: 'café' }],
    ['/:share(\\d+%)', '/50%25', { share: '50%' }],
    ['/:name.:ext', '/a%2Eb', { name: 'a', ext: 'b' }],
    ['/:name', '/cafe\u0301', { name: 'cafe\u0301' }],
    ['/*', '/a%0Ab', { '*': 'a\nb' }],
  ])('%s reads %s', async (pattern, path, params) => {
    expect(await paramsOf(pattern, path)).toEqual(params)
  })

  describe.each([false, true])('with useFragment: %s', (useFragment) => {
    test.each(SPELLINGS)('the prefix %s is found in %s', async (pathPrefix, start) => {
      const url = `${useFragment ? '/#' : ''}${start}/menu`
      const { router, state } = await withRouter({ useFragment, pathPrefix }, url)
      router.addRouteExact('/menu', ({ path }) => (state.text = path))
      await router.start()
      expect(state.text).toBe('/menu')
    })
  })
})

describe('a pattern that does not match as it reads warns', () => {
  test.each([
    ['/:id(\\d+', 'Close its parenthesis'],
    ['/:id(+)', 'Correct its regular expression'],
    ['/:a:b', 'between two parameters'],
    ['/:name.json?', ':ext(json)?'],
    ['/docs{/:page}', 'Remove the }'],
    ['/search?q=tea', 'Leave the query out'],
  ])('%s', async (pattern, advice) => {
    expectConsole(advice)
    expect(await paramsOf(pattern, '/x/y/z')).toBeUndefined()
  })

  test.each([
    ['/@:user', '/@ann'],
    ['/v:version/docs', '/v2/docs'],
    ['/img-*', '/img-7'],
  ])('%s, when %s comes', async (pattern, path) => {
    expectConsole('Start the segment with a parameter')
    expect(await paramsOf(pattern, path)).toBeUndefined()
  })

  test('at the line that added it', async () => {
    expectConsole(/unclear-pattern[^]*^> 4 .*addRoute/m)
    const source = `<script type="module">
      import { Router } from 'vugu-js/router'
      export function vuguSetup(_, eventEnv) {
        new Router(eventEnv).addRoute('/:a:b', () => {})
      }
    </script>`
    const app = await mount(compile(source), document.createElement('div'))
    app.unmount()
  })
})
