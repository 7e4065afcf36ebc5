// What a user does with a running Go app, and sees of it.
import { expect } from 'vitest'
import { expectIn, expectText, PANEL } from '../../support/in-page.js'
import { openApp } from './app.js'

/** What the generated main prints first. */
export const ENTERING = 'Entering main(), -mount-point="#vugu_mount_point"'

/** A commit of Vugu from after its last release, as `go get` names it. */
export const NEWEST = 'v0.4.1-0.20260714093000-0123456789ab'

/** Opens an app as `openApp` does, and adds the ways to act on it and to watch it. */
export async function useApp(files, options) {
  const opened = await openApp(files, options)
  const { page, printed, server } = opened
  const find = (selector) => `document.querySelector(${JSON.stringify(selector)})`
  const appears = (selector) => expectIn(page, `Boolean(${find(selector)})`).toBe(true)
  const rest = () =>
    page.evaluate(async () => {
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame)
    })

  return {
    ...opened,
    /** Lets any render happen that is still to come. */
    rest,
    /** Expects something of an expression in the page, where `$` finds an element. */
    sees: (expression) =>
      expectIn(page, `(($) => ${expression})((selector) => document.querySelector(selector))`),
    /** Expects texts by selector. Those of several elements are joined by `|`, and none is null. */
    shows: (texts) => expect.poll(() => page.evaluate(textsOf, Object.keys(texts))).toEqual(texts),
    /** Expects exactly these lines since the last call. */
    async prints(...lines) {
      await expect.poll(() => printed).toEqual(lines)
      await rest()
      expect(printed.splice(0)).toEqual(lines)
    },
    /** Expects a fault in both the console and the panel. */
    async reports(pattern) {
      opened.expectConsole(pattern)
      await expectText(page, PANEL).toMatch(pattern)
    },
    async click(selector) {
      await appears(selector)
      await page.click(selector)
    },
    async type(selector, text) {
      await appears(selector)
      await page.type(selector, text)
    },
    requestsFor: (path) => server.requests.filter((request) => request === path).length,
  }
}

/** Runs in the page. */
function textsOf(selectors) {
  const textOf = (element) => element.textContent.replace(/\s+/g, ' ').trim()
  return Object.fromEntries(
    selectors.map((selector) => {
      const elements = [...document.querySelectorAll(selector)]
      return [selector, elements.length ? elements.map(textOf).join('|') : null]
    }),
  )
}

/** A route that keeps each request waiting until the test answers it. */
export function heldRoute() {
  const waiting = []
  const isAsked = () => expect.poll(() => waiting.length).toBeGreaterThan(0)
  return {
    handler: (request, response) => void waiting.push({ request, response }),
    isAsked,
    /** Answers the oldest request with JSON, and gives that request. */
    async answer(value, status = 200) {
      await isAsked()
      const { request, response } = waiting.shift()
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(value))
      return request
    },
  }
}
