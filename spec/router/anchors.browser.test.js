import { describe, expect, test } from 'vitest'
import { MODES, openSite } from './site.js'

describe.each(MODES)('routing by %s', (_, useFragment) => {
  const start = (path, options) => openSite(useFragment, path, options)

  test('a link to a hash of another page sets :target, and Tab goes on from there', async () => {
    const { page, run, follow, isAtElement, hasTarget, hasFocus, hasAddress } = await start()
    const entries = await run(
      `addEventListener('popstate', () => visits.push('pop')), history.length`,
    )
    await follow('/guide#care')
    await isAtElement('#care')
    await hasTarget('care')
    await hasAddress('/guide#care')
    await page.keyboard.press('Tab')
    await hasFocus('in-care')
    expect(await run('[history.length, visits]')).toEqual([entries + 1, ['/', '/guide']])
  })

  test.each([
    ['/guide#old', '[name=old]'],
    ['/guide#süß 50%25', '[id^=süß]'],
    ['/guide#folded', '[open] #folded'],
  ])('%s shows %s', async (path, selector) => {
    const { follow, isAtElement } = await start()
    await follow(path)
    await isAtElement(selector)
  })

  test.each(['/slow', '/early', '/lazy'])('a hash of %s is shown when it comes', async (path) => {
    const { follow, frames, release, isAtElement, hasTarget } = await start()
    await follow(`${path}#care`)
    await frames()
    await release()
    await isAtElement('#care')
    await hasTarget('care')
  })

  test('a deep link shows its hash when the page comes', async () => {
    const { page, frames, release, isAtElement, hasTarget, hasFocus } = await start('/slow#care')
    await frames()
    await release()
    await isAtElement('#care')
    await hasTarget('care')
    await page.keyboard.press('Tab')
    await hasFocus('in-care')
  })

  test.each(['#care', '/guide#care'])('%s within the page keeps the route', async (to) => {
    const site = await start('/guide')
    const { page, run, follow, isAt, isAtElement, hasTarget, hasFocus, hasAddress } = site
    await run('scrollTo(0, 300)')
    await follow(to)
    await follow(to)
    await isAtElement('#care')
    await hasAddress('/guide#care')
    await hasTarget('care')
    await page.keyboard.press('Tab')
    await hasFocus('in-care')
    await run('history.back()')
    await hasAddress('/guide')
    await isAt(300)
    await hasTarget(null)
    await run('history.forward()')
    await isAtElement('#care')
    await hasTarget('care')
    expect(await run('visits')).toEqual(['/guide'])
  })

  test.each(['#top', '#TOP', '#'])('%s goes to the top of the page', async (hash) => {
    const { run, follow, isAt, hasAddress } = await start('/guide')
    await run('scrollTo(0, 900)')
    await follow(hash)
    await isAt(0)
    await hasAddress(`/guide${hash}`)
    expect(await run('visits')).toEqual(['/guide'])
  })

  test('a hash that names nothing leaves this page put, and starts another at the top', async () => {
    const { run, follow, frames, isAt, hasAddress } = await start('/guide')
    await run('scrollTo(0, 900)')
    await follow('#nothing')
    await hasAddress('/guide#nothing')
    await frames()
    expect(await run('scrollY')).toBe(900)
    await follow('/#nothing')
    await isAt(0)
  })

  test('a hash that a script sets keeps the route', async () => {
    const { run, isAt, isAtElement, hasAddress } = await start('/guide')
    await run(`location.hash = 'care'`)
    await isAtElement('#care')
    await hasAddress('/guide#care')
    await run('history.back()')
    await isAt(0)
    expect(await run('visits')).toEqual(['/guide'])
  })

  test(':target ends with its page, and comes back with it', async () => {
    const { run, click, follow, shows, hasTarget, hasAddress, isAt } = await start()
    await click('#after')
    await hasTarget('footer')
    await run('scrollTo(0, 900)')
    await follow('/guide')
    await hasTarget(null)
    await hasAddress('/guide')
    await run('history.back()')
    await shows('home')
    await hasTarget('footer')
    await isAt(900)
  })

  test.each(['/guide', '/guide#top', '/moved'])('after %s, Tab starts at the top', async (path) => {
    const { page, follow, shows, hasFocus } = await start()
    await follow(path)
    await shows('guide')
    await hasFocus('')
    await page.keyboard.press('Tab')
    await hasFocus('first')
  })

  test('a new page focuses its autofocus element', async () => {
    const { follow, hasFocus } = await start()
    await follow('/form')
    await hasFocus('name')
  })

  test('a field that navigates at each key keeps the focus', async () => {
    const { page, run, hasAddress } = await start()
    await page.type('#search', 'fern')
    await hasAddress('/guide?q=fern')
    expect(await run('document.activeElement.value')).toBe('fern')
  })

  test('a page that comes late does not take the focus from where the user has put it', async () => {
    const { run, click, follow, release, isAtElement, frames } = await start()
    await follow('/slow#care')
    await click('#search')
    await release()
    await isAtElement('#care')
    await frames()
    expect(await run('document.activeElement.id')).toBe('search')
  })
})

test('Back to a first entry with a bare hash shows the root', async () => {
  const { run, follow, shows, isAtElement } = await openSite(true, 'care')
  await isAtElement('#care')
  await follow('/short')
  await shows('short')
  await run('history.back()')
  await shows('home')
  await isAtElement('#care')
})
