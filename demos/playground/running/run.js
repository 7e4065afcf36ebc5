import { FREEZE } from '../saving/hold.js'
import { Program } from './program.js'
import { goPackageMessage, startMessage } from './start-message.js'
import { Watchdog } from './watchdog.js'

const MAX_PROBLEMS = 20

/**
 * One start of a project, in a frame of its own, so that no timer or global outlives its code. The
 * frame runs anyone's code, so nothing that it sends is taken on trust.
 */
export class Run {
  /** Each is `{ message }`, with a `file`, a `line` and a `column` if it has a place. */
  problems = []
  frame = null
  #project
  #program
  #isGuarded
  #listener
  #port
  #watchdog
  #isStopped = false

  /** `listener` has `settled(hasRendered)`, `reported`, `moved`, `linked(url)`, `reloaded` and `froze(hold)`. */
  constructor(project, { files, isGuarded }, listener) {
    this.#project = project
    this.#program = new Program(files, isGuarded)
    this.#listener = listener
    this.#watchdog = new Watchdog({
      ask: () => this.send({ type: 'ping' }),
      onSilence: () => this.#freeze(),
    })
    this.#isGuarded = isGuarded
    this.#watchdog.excuse()
  }

  get isCalm() {
    return this.#watchdog.isCalm
  }

  /** Takes a message to the window. Only the frame's first goes there, and brings a port for the rest. */
  async greet({ source, ports: [port] }) {
    if (this.#port || !port || !source || source !== this.frame?.contentWindow) return
    this.#port = port
    port.onmessage = ({ data }) => this.#isStopped || this.#receive(Object(data))
    try {
      const message = await startMessage(this.#program, this.#project.previewData)
      if (this.#isStopped) return
      this.#project.markRunning(true)
      this.#watchdog.hear()
      this.send(message)
    } catch ({ message }) {
      this.#addProblem({ message })
      this.#listener.settled(false)
    }
  }

  send(message) {
    this.#port?.postMessage(message)
  }

  stop() {
    this.#isStopped = true
    this.#watchdog.stop()
    this.#port?.close()
  }

  #receive(message) {
    const { previewData } = this.#project
    switch (message.type) {
      case 'alive':
        // A browser may discard a hidden tab without a word, and that is no freeze.
        if (document.hidden) this.#project.markRunning(false)
        return this.#watchdog.hear()
      case 'waiting':
        return this.#watchdog.excuse()
      case 'stalled':
        return this.#freeze()
      case 'looped':
        return this.#stopAtLoop(message.index)
      case 'settled':
        this.#watchdog.hear()
        return this.#listener.settled(message.hasRendered === true)
      case 'problem':
        return this.#addProblem(message)
      case 'go-package':
        return goPackageMessage(String(message.name)).then((answer) => this.send(answer))
      case 'stored':
        return previewData.saveStorage(message.name, message.items)
      case 'moved':
        previewData.saveTrail(message)
        return this.#listener.moved()
      case 'left':
        return this.#leave(message.wasUsed)
      case 'linked':
        return this.#listener.linked(String(message.url))
    }
  }

  /** Code that leaves its page as soon as it starts would be restarted for ever. */
  #leave(wasUsed) {
    this.#watchdog.excuse()
    if (wasUsed) this.#listener.reloaded()
    else this.#addProblem({ message: 'The preview has left its page. Restart brings it back.' })
  }

  #freeze() {
    if (this.#isGuarded) this.#listener.froze(FREEZE)
  }

  #stopAtLoop(index) {
    const loop = this.#program.loops.at(index)
    if (loop) this.#listener.froze({ reason: 'loop', ...loop })
  }

  #addProblem({ message, ...place }) {
    const problem = { message: String(message), ...this.#program.originalPlace(place) }
    const isKnown = this.problems.some((old) => JSON.stringify(old) === JSON.stringify(problem))
    if (isKnown || this.problems.length === MAX_PROBLEMS) return
    this.problems = [...this.problems, problem]
    this.#listener.reported()
  }
}
