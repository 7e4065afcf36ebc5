/** A page with a process and caches of its own. Any error in it fails the call under way. */
export class Tab {
  #context
  #failure

  static async open(browser, url) {
    const context = await browser.createBrowserContext()
    const page = await context.newPage()
    const tab = new Tab(context, page, await page.createCDPSession())
    await tab.guard(page.goto(url))
    return tab
  }

  constructor(context, page, devtools) {
    this.#context = context
    this.page = page
    this.devtools = devtools
    this.#failure = new Promise((_, reject) => {
      page.on('pageerror', reject)
      page.on('console', (message) => {
        if (message.type() === 'error') reject(new Error(message.text()))
      })
    })
  }

  guard(promise) {
    return Promise.race([this.#failure, promise])
  }

  /** Calls an export of a module in page/. */
  call(module, name, ...args) {
    const run = async (url, name, args) => (await import(url))[name](...args)
    return this.guard(this.page.evaluate(run, `/spec/bench/page/${module}.js`, name, args))
  }

  close() {
    return this.#context.close()
  }
}
