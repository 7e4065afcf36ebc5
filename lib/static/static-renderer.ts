import type { BuildResults } from '../../interpreter/3-run/components/build-out.js'
import { addVuguMethods } from '../../interpreter/vugu-spellings.js'
import { toHTML } from '../../renderer/static/2-write/to-html.js'

/** Anything with a `write` method, such as a Node stream. */
export interface Writer {
  write(html: string): unknown
}

/** Turns the results of a build into HTML. It needs no DOM. */
export class StaticRenderer {
  #writer?: Writer

  constructor(writer?: Writer) {
    this.#writer = writer
  }

  setWriter(writer: Writer): void {
    this.#writer = writer
  }

  /** Returns the HTML, and also writes it if there is a writer. */
  render(results: BuildResults): string {
    const { pass } = results
    const html = toHTML(pass, pass.root.template?.source.name)
    this.#writer?.write(html)
    void pass.env.scheduler.finishRender()
    return html
  }
}

addVuguMethods(StaticRenderer.prototype, 'render setWriter')
