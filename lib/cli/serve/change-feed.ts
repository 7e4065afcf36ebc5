import type { ServerResponse } from 'node:http'
import { relative, sep } from 'node:path'
import { watch } from 'chokidar'

/** Watches a folder, and tells the open pages which of its files change, as server-sent events. */
export class ChangeFeed {
  readonly ready: Promise<void>
  readonly #pages = new Set<ServerResponse>()
  /** The paths that some page has asked for. A change to any other concerns no page. */
  readonly #wanted = new Set<string>()
  /** When each last changed, oldest first. */
  readonly #changed = new Map<string, number>()
  #clock = 0

  constructor(root: string) {
    const namesIn = (file: string): string[] => relative(root, file).split(sep)
    const watcher = watch(root, {
      ignoreInitial: true,
      followSymlinks: false,
      ignorePermissionErrors: true,
      ignored: (file) => namesIn(file).some((name) => name[0] === '.' || name === 'node_modules'),
      // Many editors empty a file before they write it.
      awaitWriteFinish: { stabilityThreshold: 60, pollInterval: 20 },
    })
    watcher.on('all', (event, file) => {
      if (!event.endsWith('Dir')) this.#announce(`/${namesIn(file).join('/')}`)
    })
    watcher.on('error', (error) => console.warn(`vugu: Some saves may go unnoticed. ${error}`))
    this.ready = new Promise((resolve) => watcher.once('ready', resolve))
  }

  /** A time that no two calls share, and that also grows from one run of the server to the next. */
  now(): number {
    return (this.#clock = Math.max(Date.now(), this.#clock + 1))
  }

  want(path: string): void {
    this.#wanted.add(path)
  }

  /** Streams the changes to a page, starting with those that it has missed. */
  subscribe(response: ServerResponse, since: number): void {
    response.writeHead(200, { 'content-type': 'text/event-stream' }).write('retry: 1000\n\n')
    for (const [path, time] of this.#changed) if (time > since) response.write(event(path, time))
    this.#pages.add(response)
    response.on('close', () => this.#pages.delete(response))
  }

  #announce(path: string): void {
    // A page that outlived the last run of the server holds components that this run never sent.
    if (!this.#wanted.has(path) && !/\.vugu$/i.test(path)) return
    const time = this.now()
    this.#changed.delete(path)
    this.#changed.set(path, time)
    for (const page of this.#pages) page.write(event(path, time))
  }
}

function event(path: string, time: number): string {
  return `id: ${time}\ndata: ${JSON.stringify(path)}\n\n`
}
