// A session of classic WebDriver: https://www.w3.org/TR/webdriver2/

/** Under the time limit of a test, so that a failure names the command that hung. */
const COMMAND_TIMEOUT = 50_000

async function request(method, url, body) {
  const response = await fetch(url, {
    method,
    body: method === 'POST' ? JSON.stringify(body ?? {}) : undefined,
    signal: AbortSignal.timeout(COMMAND_TIMEOUT),
  }).catch((cause) => {
    throw new Error(`WebDriver did not answer ${method} ${url}`, { cause })
  })
  const { value } = await response.json()
  if (response.ok) return value
  const error = new Error(`${value.error}: ${value.message} (${method} ${url})`)
  throw Object.assign(error, { code: value.error })
}

/**
 * WebDriver has one current frame, and takes one command at a time. Here each command names its
 * `context`, and waits its turn: `{ window, frames, onDialog }`, where `window` is a handle and
 * `frames` are the iframe elements on the way down from it.
 */
export class Session {
  #url
  #context
  #queue = Promise.resolve()

  static async start(driverUrl, capabilities) {
    const { sessionId } = await request('POST', `${driverUrl}/session`, {
      capabilities: { alwaysMatch: { ...capabilities, unhandledPromptBehavior: 'ignore' } },
    })
    return new Session(`${driverUrl}/session/${sessionId}`)
  }

  constructor(url) {
    this.#url = url
  }

  currentWindow() {
    return this.#request('GET', '/window')
  }

  send(context, method, path, body) {
    const result = this.#queue.then(() => this.#sendNow(context, method, path, body))
    this.#queue = result.catch(() => {})
    return result
  }

  end() {
    return this.#request('DELETE', '')
  }

  async #sendNow(context, method, path, body) {
    try {
      await this.#enter(context)
      return await this.#request(method, path, body)
    } catch (error) {
      if (error.code !== 'unexpected alert open') throw error
      // A dialog shows itself only in this way: the next command is refused.
      await this.#answerDialog(context)
      return this.#sendNow(context, method, path, body)
    }
  }

  async #enter(context) {
    if (context === this.#context) return
    this.#context = undefined
    // To enter a frame takes the keyboard from the page. This, unlike leaving the frame, gives it back.
    await this.#request('POST', '/window', { handle: context.window })
    for (const id of context.frames) await this.#request('POST', '/frame', { id })
    this.#context = context
  }

  async #answerDialog(context) {
    const message = await this.#request('GET', '/alert/text')
    const answer = await new Promise((resolve) =>
      context.onDialog({
        message: () => message,
        accept: async () => resolve('accept'),
        dismiss: async () => resolve('dismiss'),
      }),
    )
    await this.#request('POST', `/alert/${answer}`)
  }

  #request(method, path, body) {
    return request(method, this.#url + path, body)
  }
}
