// @vitest-environment jsdom
import { expect, onTestFinished, test } from 'vitest'
import { BuildEnv, compile, JSRenderer, update } from 'vugu-js'
import { file } from '../components/files.js'
import { markupOf, settled } from '../support/app.js'
import { expectConsole } from '../support/console.js'

/** Vugu's `main`, written by hand. `ended` gives the number of passes. */
async function main(members = '', setUp) {
  const target = document.body.appendChild(document.createElement('div'))
  const Root = await compile(
    file(
      '<p @click="c.all.push(1)">{{ c.n }} {{ c.all.length }}</p>',
      `n = 0; all = []\n${members}`,
    ),
  )
  const [root, buildEnv, renderer] = [new Root(), new BuildEnv(), new JSRenderer(target)]
  onTestFinished(() => {
    renderer.release()
    target.remove()
  })
  setUp?.(buildEnv, renderer.EventEnv())
  const loop = async () => {
    let passes = 0
    for (let ok = true; ok; ok = await renderer.eventWait(), passes++) {
      renderer.render(buildEnv.runBuild(root))
    }
    return passes
  }
  return { root, buildEnv, renderer, target, ended: loop() }
}

test('the loop runs an app, wakes for each cause, and ends at release', async () => {
  const { root, renderer, target, ended } = await main('destroy() { this.isGone = true }')
  const after = async (cause) => {
    cause()
    await settled()
    return target.textContent
  }
  expect(target.textContent).toBe('0 0')
  expect(await after(() => target.querySelector('p').click())).toBe('0 1')
  expect(await after(() => root.n++)).toBe('1 1')
  expect(await after(() => root.all.push(1) && renderer.eventEnv.unlockRender())).toBe('1 2')
  root.all = []
  await update(root)
  expect(target.textContent).toBe('1 0')

  renderer.Release()
  expect([await ended, markupOf(target), root.isGone]).toEqual([5, '', true])
  expect(await renderer.EventWait()).toBe(false)
})

test('an EventEnv that init took before the first render works for the loop', async () => {
  const { root, target } = await main(
    'init({ eventEnv }) { eventEnv.lock(); this.finish = () => eventEnv.unlockRender() }',
  )
  root.all.push(1)
  void update(root)
  await settled()
  expect(target.textContent).toBe('0 0')
  root.finish()
  await settled()
  expect(target.textContent).toBe('0 1')
})

test('an async init wakes the loop, and wiring is set up by hand', async () => {
  const { target } = await main('async init() { this.all.push(await this.service) }', (buildEnv) =>
    buildEnv.setWireFunc((component) => (component.service = 'item')),
  )
  await settled()
  expect(target.textContent).toBe('0 1')
})

test('rendered comes with render, and not with runBuild', async () => {
  const { root, buildEnv, renderer, target } = await main('rendered() { this.all.push(1) }')
  const results = buildEnv.runBuild(root)
  expect([target.textContent, root.all.length]).toEqual(['0 0', 1])
  renderer.render(results)
  expect([target.textContent, root.all.length]).toEqual(['0 1', 2])
})

test('a request made while nobody waits is not lost', async () => {
  const root = new (await compile(file('{{ c.n }}', 'n = 0')))()
  const renderer = new JSRenderer(document.createElement('div'))
  onTestFinished(() => renderer.release())
  renderer.render(new BuildEnv().runBuild(root))
  root.n++
  await settled()
  expect(await renderer.eventWait()).toBe(true)
})

test('a later fault is logged, and the loop goes on', async () => {
  expectConsole(/expression-threw/)
  const { root, target } = await main()
  await update(Object.assign(root, { n: 1, all: null }))
  expect(target.textContent).toBe('0 0')
  await update(Object.assign(root, { all: [] }))
  expect(target.textContent).toBe('1 0')
})
